package dev.precast.jsonapi.impl.write;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.internal.DirectCodec;
import dev.precast.internal.Input;
import dev.precast.internal.Output;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A resource's attributes as trees and its relationships by name, to choose among or to compare.
 */
final class Fields {
  final ResourceParts parts;
  final JsonOptions options;
  private final Resource resource;
  private final Map<String, JsonValue> written;

  Fields(Resource resource, ResourceParts parts, JsonOptions options) {
    this.resource = resource;
    this.parts = parts;
    this.options = options;
    this.written = tree(resource, parts.model, options, false);
  }

  /** Returns the attributes that were read or set. */
  Map<String, JsonValue> attributes() {
    return new LinkedHashMap<>(written);
  }

  /**
   * Returns the attributes as their accessors give them, which adds nulls, empty collections and
   * defaults. It does not add a {@code Patch} that is absent, or the members of a flattened model
   * that is null.
   */
  Map<String, JsonValue> allAttributes() {
    Map<String, JsonValue> attributes = attributes();
    for (Map.Entry<String, JsonValue> given :
        tree(resource, parts.model, options, true).entrySet()) {
      JsonValue set = written.get(given.getKey());
      if (set == null || set.isNull()) {
        attributes.put(given.getKey(), given.getValue());
      }
    }
    for (String name : parts.model.nullableAttributes) {
      if (!attributes.containsKey(name)) {
        attributes.put(name, JsonValue.NULL);
      }
    }
    return attributes;
  }

  /** Returns the declared relationships, absent or not, and then the others. */
  Map<String, RelationshipParts> relationships() {
    Map<String, RelationshipParts> relationships = new LinkedHashMap<>();
    for (RelationshipParts relationship : parts.declared) {
      relationships.put(relationship.field.name, relationship);
    }
    relationships.putAll(parts.undeclared);
    return relationships;
  }

  private static Map<String, JsonValue> tree(
      Resource resource, ResourceModel model, JsonOptions options, boolean ofDefaults) {
    JsonCodec<Resource> codec =
        new DirectCodec<Resource>() {
          @Override
          protected Resource decode(Input in) {
            throw new UnsupportedOperationException("This codec only writes");
          }

          @Override
          protected void encode(Resource value, Output out) throws IOException {
            if (ofDefaults) {
              out.redact(model.reachable().secrets);
              out.beginObject();
              model.generated.writeDefaults(value, out);
              out.endObject();
            } else {
              model.generated.writeAttributes(value, out);
            }
          }
        };
    try {
      return codec
          .with(options.withLastMemberWins(ofDefaults || options.lastMemberWins()))
          .toValue(resource)
          .asObject();
    } catch (JsonException e) {
      // The writer stands at the resource, and puts its own pointer in front of this one.
      throw Trees.below("/attributes", e);
    }
  }
}
