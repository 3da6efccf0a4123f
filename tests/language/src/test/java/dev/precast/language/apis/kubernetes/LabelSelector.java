package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonModel;
import java.util.List;
import java.util.Map;

@JsonModel
interface LabelSelector {
  Map<String, String> matchLabels();

  List<Requirement> matchExpressions();

  @JsonModel
  interface Requirement {
    String key();

    String operator();

    List<String> values();
  }
}
