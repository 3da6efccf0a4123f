package dev.precast;

import dev.precast.impl.Failures;
import dev.precast.impl.read.CheckedReader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The last few trees that custom codecs have read from a document. If converting one of them or a
 * part of it fails, they tell where in the document that part was.
 */
final class ReadTrees implements Failures.Origins {
  private static final int MOST = 8;

  private final JsonValue[] trees = new JsonValue[MOST];

  // For each, how deep the codec's own value is, and the pointer from there to the tree.
  private final int[] depths = new int[MOST];
  private final String[] steps = new String[MOST];

  private long count;

  /** Notes the tree that a reader has just given. */
  static void note(CheckedReader reader, JsonValue tree) {
    String step = reader.lastStep();
    if (step != null) {
      Failures failures = reader.failures();
      Failures.Origins known = failures.origins();
      ReadTrees all = known == null ? new ReadTrees() : (ReadTrees) known;
      failures.setOrigins(all);
      int slot = (int) (all.count++ % MOST);
      all.trees[slot] = tree;
      all.depths[slot] = reader.outerDepth();
      all.steps[slot] = step;
    }
  }

  @Override
  public String pointerToTreeOf(JsonException error, String here) {
    for (long i = count - 1; i >= Math.max(count - MOST, 0); i--) {
      int slot = (int) (i % MOST);
      String inside = find(trees[slot], error.tree);
      if (inside != null) {
        return firstSteps(here, depths[slot]) + steps[slot] + inside;
      }
    }
    return here;
  }

  private static String firstSteps(String pointer, int count) {
    int end = 0;
    for (int i = 0; i < count && end >= 0; i++) {
      end = pointer.indexOf('/', end + 1);
    }
    return end < 0 ? pointer : pointer.substring(0, end);
  }

  /** Returns the pointer to that very part of a tree, or null. */
  @SuppressWarnings("ReferenceEquality")
  private static @Nullable String find(JsonValue tree, @Nullable JsonValue part) {
    if (tree == part) {
      return "";
    } else if (tree.kind() == JsonValue.Kind.OBJECT) {
      for (Map.Entry<String, JsonValue> member : tree.asObject().entrySet()) {
        String rest = find(member.getValue(), part);
        if (rest != null) {
          return JsonPointer.append("", member.getKey()) + rest;
        }
      }
    } else if (tree.kind() == JsonValue.Kind.ARRAY) {
      for (int i = 0; i < tree.asArray().size(); i++) {
        String rest = find(tree.asArray().get(i), part);
        if (rest != null) {
          return "/" + i + rest;
        }
      }
    }
    return null;
  }
}
