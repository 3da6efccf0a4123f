package com.example;

import dev.precast.annotation.JsonApiResource;
import dev.precast.jsonapi.Resource;

@JsonApiResource("articles")
interface Article extends Resource {
  String title();
}
