package dev.precast.jsonapi.blog;

import dev.precast.Patch;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.JsonApiRequestException;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has each kind of attribute that can be absent. */
@JsonApiResource("posts")
public interface Post extends Resource {
  String title();

  @JsonMember(aliases = "teaser")
  @Nullable String summary();

  List<String> tags();

  Map<String, Integer> votes();

  @JsonDefault
  default boolean published() {
    return true;
  }

  Patch<String> note();

  @Nullable BigDecimal price();

  @JsonFlatten
  @Nullable Origin origin();

  @JsonMember(aliases = "writer")
  ToOne<Person> author();

  ToMany<Comment> comments();

  @JsonCheck
  default void titleIsNotBlank() {
    if (title().isBlank()) {
      throw new JsonApiRequestException(ApiError.of(422, "Blank title"));
    }
  }

  @JsonModel
  interface Origin {
    String city();

    @JsonMember(aliases = "postcode")
    @Nullable String zip();

    Patch<String> street();

    List<String> lines();

    @JsonDefault
    default String getDefault() {
      return "CH";
    }
  }
}
