package dev.precast.language.apis.stripe;

import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import java.net.URI;
import java.util.List;

/** A part of a list. */
@JsonModel
interface Page<T> {
  @JsonConstant("list")
  String object();

  List<T> data();

  boolean hasMore();

  URI url();
}
