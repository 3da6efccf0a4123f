package dev.precast.sample.small;

import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonModel
interface User {
  long id();

  String name();

  @Nullable String nickname();

  boolean active();

  List<String> roles();
}
