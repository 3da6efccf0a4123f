package dev.precast.gedcomx;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.precast.testing.JsonAssert;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Documents for the tests. */
final class Documents {
  private Documents() {}

  /** Returns a valid document that uses every member of every type, and no extension. */
  static byte[] everyMember() {
    return resource("every-member.json");
  }

  /** Returns a valid document that uses every extension that has an accessor. */
  static byte[] everyExtension() {
    return resource("every-extension.json");
  }

  /** Returns a valid feed that uses every member of Atom's types. */
  static byte[] feed() {
    return resource("feed.json");
  }

  private static byte[] resource(String name) {
    try (InputStream in = Documents.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns that document as a tree to edit. */
  static ObjectNode editable() {
    return (ObjectNode) JsonAssert.tree(everyMember());
  }

  /** Reads JSON written with single quotes. */
  static Gedcomx read(String json) {
    return GedcomxJson.CODEC.read(json.replace('\'', '"'));
  }

  static Gedcomx read(JsonNode json) {
    return GedcomxJson.CODEC.read(json.toString());
  }

  /** Returns every object of a tree by pointer, but for the identifier maps. */
  static Map<String, ObjectNode> objects(JsonNode root) {
    Map<String, ObjectNode> found = new LinkedHashMap<>();
    collect("", root, found);
    return found;
  }

  private static void collect(String pointer, JsonNode node, Map<String, ObjectNode> found) {
    if (node instanceof ObjectNode object && !pointer.endsWith("/identifiers")) {
      found.put(pointer, object);
      object.properties().forEach(m -> collect(pointer + "/" + m.getKey(), m.getValue(), found));
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        collect(pointer + "/" + i, node.get(i), found);
      }
    }
  }
}
