package dev.precast.jsonapi.blog;

import dev.precast.JsonValue;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Uses the rest of the model language, and names that the generated code might want for itself. */
@JsonApiResource(value = "events", naming = Naming.SNAKE_CASE)
public interface Event extends Resource {
  @Override
  String id();

  @Nullable String type();

  @JsonMember("meta")
  @Nullable JsonValue metaAttribute();

  @Nullable String getLinks();

  @Nullable String envelope();

  @JsonWrapped
  @EpochMillis
  @Nullable Instant startsAt();

  List<String> tags();

  @JsonFlatten
  @Nullable Place place();

  @JsonDefault
  default int seats() {
    return 10;
  }

  @JsonExtras
  Map<String, JsonValue> extras();

  @JsonMember(aliases = "organiser", required = true)
  ToOne<Person> getHostPerson();

  @JsonCheck
  default void hostIsNotTheEvent() {
    if (getHostPerson().identifiers().stream().anyMatch(host -> id().equals(host.id()))) {
      throw new IllegalArgumentException("The event " + id() + " has its host's id");
    }
  }

  @JsonModel
  interface Place {
    String city();
  }
}
