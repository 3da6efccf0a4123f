package dev.precast;

import static dev.precast.JsonValue.Kind.ARRAY;
import static dev.precast.JsonValue.Kind.OBJECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;

/** Changed copies of random trees, whose few names often meet. */
class TreeEditPropertiesTest {
  private static final List<String> NAMES = List.of("a", "b", "", "0", "-", "~1", "x/y");
  private static final JsonValue NEW = JsonValue.of("new");

  private static JsonValue tree(Random random, int depth) {
    int kind = depth == 0 ? random.nextInt(2) : random.nextInt(8);
    if (kind < 2) {
      return kind == 0 ? JsonValue.NULL : JsonValue.of(random.nextInt(3));
    }
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      members.put(NAMES.get(random.nextInt(NAMES.size())), tree(random, depth - 1));
    }
    return kind < 4 ? JsonValue.array(List.copyOf(members.values())) : JsonValue.object(members);
  }

  /** Returns each value of a tree under its pointer, in the order of the document. */
  private static Map<String, JsonValue> places(JsonValue tree) {
    Map<String, JsonValue> places = new LinkedHashMap<>();
    collect(tree, "", places);
    return places;
  }

  private static void collect(JsonValue tree, String pointer, Map<String, JsonValue> places) {
    places.put(pointer, tree);
    if (tree.kind() == OBJECT) {
      tree.asObject()
          .forEach((name, member) -> collect(member, JsonPointer.append(pointer, name), places));
    } else if (tree.kind() == ARRAY) {
      for (int i = 0; i < tree.asArray().size(); i++) {
        collect(tree.asArray().get(i), pointer + "/" + i, places);
      }
    }
  }

  /** Returns all that a tree has outside a pointer: its scalars, and the kinds of the rest. */
  private static List<String> outside(JsonValue tree, String pointer) {
    List<String> rest = new ArrayList<>();
    places(tree)
        .forEach(
            (place, value) -> {
              if (!(place + "/").startsWith(pointer + "/")) {
                boolean holdsMore = value.kind() == OBJECT || value.kind() == ARRAY;
                rest.add(place + " " + (holdsMore ? value.kind() : value));
              }
            });
    return rest;
  }

  @Property(seed = "61", tries = 300)
  void settingAValueChangesNothingElse(@ForAll Random random) {
    JsonValue tree = tree(random, 3);
    String before = tree.toString();

    places(tree)
        .forEach(
            (pointer, old) -> {
              JsonValue changed = tree.with(pointer, NEW);

              assertThat(changed.at(pointer)).isEqualTo(NEW);
              assertThat(outside(changed, pointer)).isEqualTo(outside(tree, pointer));
              assertThat(changed.with(pointer, old)).hasToString(before);
            });
    assertThat(tree).hasToString(before);
  }

  @Property(seed = "62", tries = 300)
  void whatIsAddedComesLastAndCanBeRemoved(@ForAll Random random) {
    JsonValue tree = tree(random, 3);

    places(tree)
        .forEach(
            (pointer, parent) -> {
              String step = parent.kind() == ARRAY ? "/" + parent.asArray().size() : "/new";
              String added = pointer + step;
              assertThat(tree.without(added)).isSameAs(tree);
              if (parent.kind() != OBJECT && parent.kind() != ARRAY) {
                assertThatIllegalArgumentException().isThrownBy(() -> tree.with(added, NEW));
                return;
              }
              JsonValue changed = tree.with(added + "/deeper", NEW);

              assertThat(List.copyOf(places(changed.at(pointer)).keySet()))
                  .endsWith(step, step + "/deeper");
              assertThat(changed.without(added)).hasToString(tree.toString());
              if (parent.kind() == ARRAY) {
                assertThat(tree.with(pointer + "/-/deeper", NEW)).isEqualTo(changed);
              }
            });
  }

  @Property(seed = "63", tries = 300)
  void removingAValueChangesNothingElseButTheIndexesBehindIt(@ForAll Random random) {
    JsonValue tree = tree(random, 3);

    for (String pointer : places(tree).keySet().stream().skip(1).toList()) {
      int slash = pointer.lastIndexOf('/');
      String above = pointer.substring(0, slash);
      JsonValue changed = tree.without(pointer);

      if (tree.at(above).kind() == ARRAY) {
        List<JsonValue> elements = new ArrayList<>(tree.at(above).asArray());
        elements.remove(Integer.parseInt(pointer.substring(slash + 1)));
        assertThat(changed).hasToString(tree.with(above, JsonValue.array(elements)).toString());
      } else {
        assertThat(changed.at(pointer)).isNull();
        assertThat(outside(changed, pointer)).isEqualTo(outside(tree, pointer));
      }
    }
  }

  /** Says what a merge patch must give, without building it. */
  private static void assertMerged(@Nullable JsonValue target, JsonValue patch, JsonValue result) {
    if (patch.kind() != OBJECT) {
      assertThat(result).isEqualTo(patch);
      return;
    }
    assertThat(result.kind()).isEqualTo(OBJECT);
    for (String name : NAMES) {
      JsonValue old = target == null ? null : target.get(name);
      JsonValue change = patch.get(name);
      if (change == null || change.isNull()) {
        assertThat(result.get(name)).isEqualTo(change == null ? old : null);
      } else {
        assertMerged(old, change, result.get(name));
      }
    }
  }

  @Property(seed = "64", tries = 2_000)
  void aMergePatchChangesWhatItNamesAndOnlyOnce(@ForAll Random random) {
    JsonValue target = tree(random, 3);
    JsonValue patch = tree(random, 3);
    JsonValue result = target.mergePatch(patch);

    assertMerged(target, patch, result);
    assertThat(result.mergePatch(patch)).hasToString(result.toString());
  }
}
