package dev.precast.jsonapi.blog;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToOne;

@JsonSubtypes({Media.Image.class, Media.Video.class})
public interface Media extends Resource {
  @JsonApiResource("images")
  interface Image extends Media {
    int width();
  }

  @JsonApiResource("videos")
  interface Video extends Media {
    ToOne<Image> poster();
  }
}
