package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.Redacted;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;
import org.jspecify.annotations.Nullable;

/** Has a secret, and names that servers use though the specification forbids them. */
@JsonApiResource("accounts")
public interface Account extends Resource {
  String name();

  @Redacted
  @Nullable Integer pin();

  @JsonMember("bookmarked?")
  @Nullable Boolean bookmarked();

  @JsonMember("id")
  @Nullable Integer number();

  @JsonMember("owner")
  @Nullable String ownerName();

  ToOne<Account> owner();

  @JsonMember("type")
  ToOne<Account> kind();
}
