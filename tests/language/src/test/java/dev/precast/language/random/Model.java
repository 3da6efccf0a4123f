package dev.precast.language.random;

import static dev.precast.language.random.Sample.ABSENT;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A random interface or record. */
final class Model {
  static final String DISCRIMINATOR = "@kind";

  final String name;
  final boolean isRecord;
  final boolean isGeneric;
  final List<Member> members = new ArrayList<>();
  String naming = "AS_DECLARED";
  @Nullable String parent;
  boolean hasSealedParent;
  boolean hasExtras;
  boolean rejectsUnknown;

  /** Whether the first member is a shorthand. */
  boolean hasShorthand;

  /** How many of the members are declared by a plain parent interface. */
  int inherited;

  Model(String name, boolean isRecord, boolean isGeneric) {
    this.name = name;
    this.isRecord = isRecord;
    this.isGeneric = isGeneric;
  }

  List<String> sources() {
    String variables = isGeneric ? "<T>" : "";
    String head =
        "@JsonModel(naming = Naming.%s, unknown = Unknown.%s) %s"
            .formatted(
                naming,
                rejectsUnknown ? "REJECT" : "SKIP",
                parent == null ? "" : "@JsonTag(\"#" + name + "\") ");
    List<String> own = new ArrayList<>(declarations(inherited, members.size()));
    if (hasExtras) {
      own.add("@JsonExtras Map<String, JsonValue> rest" + (isRecord ? "" : "();"));
    }
    if (isRecord) {
      return List.of(
          "%spublic record %s%s(\n%s)%s {}"
              .formatted(
                  head,
                  name,
                  variables,
                  String.join(",\n", own),
                  parent == null ? "" : " implements " + parent));
    }
    return List.of(
        "interface %sBase%s {\n%s\n}"
            .formatted(name, variables, String.join("\n", declarations(0, inherited))),
        "%1$s%2$sinterface %3$s%4$s extends %3$sBase%4$s%5$s {\n%6$s\n}"
            .formatted(
                head,
                hasSealedParent ? "non-sealed " : "",
                name,
                variables,
                parent == null ? "" : ", " + parent,
                String.join("\n", own)));
  }

  private List<String> declarations(int from, int to) {
    return members.subList(from, to).stream().map(member -> member.declaration(isRecord)).toList();
  }

  Sample sample(List<Type> arguments, Dice dice, int room) {
    String witness = arguments.stream().map(type -> "<" + type.plain() + ">").collect(joining());
    StringBuilder java = new StringBuilder(name + "Json." + witness + "builder()");
    Map<String, Sample> json = new LinkedHashMap<>();
    if (parent != null) {
      json.put(DISCRIMINATOR, Sample.of("", new TextNode("#" + name)));
    }
    boolean bare = hasShorthand && dice.oneIn(2);
    for (Member member : members) {
      Type type = isGeneric ? member.type.bind(arguments.get(0)) : member.type;
      Sample value = member.sample(type, isRecord, dice, bare ? 0 : room);
      // A bare scalar leaves no place for a patch's null.
      if (!bare || member.presence != Member.Presence.PATCH) {
        java.append(value.java());
        put(json, member, value, dice);
      }
    }
    if (hasExtras && !bare && dice.oneIn(2)) {
      Sample extra = Leaves.TREE.sample(dice, 0);
      java.append(extra.withJava(".rest(Collections.singletonMap(\"?\", #))").java());
      json.put("?", extra);
    } else if (!hasExtras && !rejectsUnknown && dice.oneIn(4)) {
      json.put("?", new Sample("", ABSENT, Leaves.TREE.sample(dice, 0).given(), ABSENT));
    }
    Sample whole = Sample.object(java + ".build()", json);
    if (!bare) {
      return whole;
    }
    JsonNode scalar = whole.built().get(members.get(0).jsonName);
    return new Sample(whole.java(), whole.built(), scalar, isRecord ? whole.built() : scalar);
  }

  private static void put(Map<String, Sample> json, Member member, Sample value, Dice dice) {
    if (member.flattened) {
      for (JsonNode form : List.of(value.built(), value.given(), value.echoed())) {
        form.fieldNames()
            .forEachRemaining(inner -> json.put(inner, value.map(node -> node.path(inner))));
      }
      // An unknown member would be the parent's business.
      json.remove("?");
    } else if (member.alias != null && dice.oneIn(2)) {
      json.put(member.jsonName, new Sample("", value.built(), ABSENT, value.echoed()));
      json.put(member.alias, new Sample("", ABSENT, value.given(), ABSENT));
    } else {
      json.put(member.jsonName, value);
    }
  }
}
