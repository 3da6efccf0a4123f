package dev.precast.jsonapi.impl.model;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ResourceIdentifier;
import dev.precast.jsonapi.impl.Trees;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One end of a relationship. While a document is read, all who refer to a resource share one
 * target, so the resource resolves them all at once whenever it arrives.
 */
public final class Target {
  public final ResourceIdentifier identifier;

  /**
   * Set at most once, before the document is handed out. It cannot be final, since resources may
   * form cycles; being volatile, it shows any thread that sees the resource all of it.
   */
  public volatile @Nullable Resource resource;

  public Target(ResourceIdentifier identifier) {
    this.identifier = identifier;
  }

  public static Target of(Resource resource) {
    Target target = new Target(forLinking(Objects.requireNonNull(resource).identifier()));
    target.resource = resource;
    return target;
  }

  public static Target of(ResourceIdentifier identifier) {
    return new Target(forLinking(identifier));
  }

  /** Returns an identifier for a link in code, where a resource must be named, and only once. */
  public static ResourceIdentifier forLinking(ResourceIdentifier identifier) {
    if (!identifier.isComplete()) {
      throw new IllegalArgumentException(
          "Nothing can refer to "
              + Violations.excerpt(identifier)
              + ", which needs a type and an id or a lid");
    }
    return identifier.id() == null || identifier.lid() == null
        ? identifier
        : Access.API.identifier(Trees.without(identifier.toValue(), "lid"));
  }

  /** Compares the JSON, for a linkage that is repeated. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target
        && identifier.toValue().equals(((Target) other).identifier.toValue());
  }

  @Override
  public int hashCode() {
    return identifier.toValue().hashCode();
  }
}
