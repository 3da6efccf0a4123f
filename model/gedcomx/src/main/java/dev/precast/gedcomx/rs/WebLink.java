package dev.precast.gedcomx.rs;

import dev.precast.JsonCodec;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonShorthand;
import dev.precast.gedcomx.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A link to another resource of a web service. It also reads from a bare URI. */
@JsonModel
public interface WebLink extends Node {
  /**
   * The codec for a {@code links} member. It reads an array of links, or an object that has a link
   * or an array of them under each relation. It writes the object, so each link needs a {@link
   * #rel}.
   */
  JsonCodec<List<WebLink>> LINKS = new LinksCodec();

  /** Returns how the target relates to the link's owner, such as {@code "ancestry"}. */
  @Nullable String rel();

  /** Returns the target's URI. A link has this or a {@link #template}. */
  @JsonShorthand
  @Nullable String href();

  /** Returns an RFC 6570 template for the target's URI. */
  @Nullable String template();

  /** Returns the media types in which the target is served. */
  @Nullable String type();

  /** Returns the media types that the target accepts in an update. */
  @Nullable String accept();

  /** Returns the HTTP methods that the target allows, separated by commas. */
  @Nullable String allow();

  /** Returns the target's language. */
  @Nullable String hreflang();

  /** Returns a label for people to read. */
  @Nullable String title();

  /** Returns the target's size in bytes, in a feed. */
  @JsonQuoted
  @Nullable Long length();

  /** Returns a link with a relation and a target. */
  static WebLink of(String rel, String href) {
    return WebLinkJson.builder().rel(rel).href(href).build();
  }
}
