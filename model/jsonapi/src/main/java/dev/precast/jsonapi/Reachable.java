package dev.precast.jsonapi;

import dev.precast.JsonCodec;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The models that one model leads to, itself included. */
final class Reachable {
  final Map<String, ResourceCodec<?>> byType = new LinkedHashMap<>();

  // For each name of a relationship in any of the models, the first field that has it.
  final Field[] fields;
  final Name[] fieldNames;
  final Names allFieldNames;

  /** The redacted members of all the models. They may come before the type that says whose. */
  final String[] secrets;

  Reachable(ResourceCodec<?> root) {
    Map<String, Field> byName = new LinkedHashMap<>();
    List<String> redacted = new ArrayList<>();
    List<ResourceCodec<?>> found = new ArrayList<>(Collections.singleton(root));
    for (int i = 0; i < found.size(); i++) {
      ResourceCodec<?> codec = found.get(i);
      if (codec.model.type != null && !byType.containsKey(codec.model.type)) {
        byType.put(codec.model.type, codec);
      }
      redacted.addAll(codec.model.secrets);
      for (Field field : codec.model.fields) {
        if (!byName.containsKey(field.name)) {
          byName.put(field.name, field);
        }
      }
      for (JsonCodec<?> neighbour : codec.type.neighbours()) {
        if (!found.contains(neighbour)) {
          found.add((ResourceCodec<?>) neighbour);
        }
      }
    }
    secrets = redacted.toArray(new String[0]);
    fields = byName.values().toArray(new Field[0]);
    fieldNames = Field.names(fields);
    allFieldNames = Names.of(fieldNames);
  }
}
