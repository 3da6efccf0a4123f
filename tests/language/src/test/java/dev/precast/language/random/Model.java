package dev.precast.language.random;

import dev.precast.language.random.Member.Presence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A random interface or record. */
final class Model extends Declaration {
  final List<Member> members = new ArrayList<>();
  boolean isRecord;
  boolean isGeneric;
  boolean isTuple;
  boolean hasExtras;
  Options own = Options.NONE;
  Options ofPackage = Options.NONE;
  @Nullable Tag tag;

  /** Whether the first member is a shorthand. */
  boolean hasShorthand;

  /** How many of the members are declared by a plain parent interface. */
  int inherited;

  Model(String name, @Nullable Parent parent) {
    super(name, parent);
  }

  Naming naming() {
    return Options.resolve(own.naming(), ofPackage.naming(), Naming.AS_DECLARED);
  }

  boolean rejectsUnknown() {
    Boolean inherits = (isTuple || hasExtras) ? null : ofPackage.rejectsUnknown();
    return Options.resolve(own.rejectsUnknown(), inherits, isTuple);
  }

  boolean stripsPrefixes() {
    return !isRecord && Options.resolve(own.stripsPrefixes(), ofPackage.stripsPrefixes(), true);
  }

  boolean statesPrefixes() {
    return own.stripsPrefixes() != null || ofPackage.stripsPrefixes() != null;
  }

  boolean requiresMember() {
    return members.stream().anyMatch(each -> each.presence == Presence.REQUIRED && !each.flattened);
  }

  Set<Empty> empties() {
    if (hasShorthand) {
      return Empty.ofShorthand(members.get(0).type);
    }
    return requiresMember() ? Set.of() : Set.of(isTuple ? Empty.ARRAY : Empty.OBJECT);
  }

  @Override
  List<String> sources() {
    String variables = isGeneric ? "<T>" : "";
    String options = isTuple && own.equals(Options.NONE) ? "" : "@JsonModel(" + own.source() + ")";
    String head = head(isTuple ? "@JsonTuple " + options : options);
    List<String> body = new ArrayList<>(declarations(inherited, members.size()));
    if (hasExtras) {
      body.add("@JsonExtras Map<String, JsonValue> rest" + (isRecord ? "" : "();"));
    }
    if (isRecord) {
      return List.of(
          "%spublic record %s%s(\n%s)%s { %s }"
              .formatted(
                  head,
                  name,
                  variables,
                  String.join(",\n", body),
                  parentAfter(" implements"),
                  members.stream().anyMatch(member -> member.isRedacted)
                      ? "@Override public String toString() { return \"\"; }"
                      : ""));
    }
    return List.of(
        "interface %sBase%s {\n%s\n}"
            .formatted(name, variables, String.join("\n", declarations(0, inherited))),
        "%1$s%2$sinterface %3$s%4$s extends %3$sBase%4$s%5$s {\n%6$s\n}"
            .formatted(
                head, unsealed(), name, variables, parentAfter(","), String.join("\n", body)));
  }

  private List<String> declarations(int from, int to) {
    return members.subList(from, to).stream().map(member -> member.declaration(isRecord)).toList();
  }
}
