package dev.precast.retrofit;

import dev.precast.annotation.JsonModel;
import java.util.List;

@JsonModel
interface Page<T> {
  List<T> items();
}
