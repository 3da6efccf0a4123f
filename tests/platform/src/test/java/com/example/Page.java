package com.example;

import dev.precast.annotation.JsonModel;
import java.util.List;

/** Has the name that docs/retrofit.md gives in its keep rule. */
@JsonModel
interface Page<T> {
  List<T> items();
}
