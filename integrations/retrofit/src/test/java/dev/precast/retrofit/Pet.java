package dev.precast.retrofit;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

@JsonModel
interface Pet {
  String name();

  @Nullable Double weight();

  static Pet named(String name) {
    return PetJson.builder().name(name).build();
  }
}
