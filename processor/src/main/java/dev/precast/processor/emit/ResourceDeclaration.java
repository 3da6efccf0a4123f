package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.ResourceDefinition.Concrete;
import dev.precast.processor.model.ResourceDefinition.Relationship;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The method by which a resource tells the JSON:API library its type, its fields and its options.
 */
final class ResourceDeclaration {
  private final MethodSpec.Builder method;
  private final String declarations;

  private ResourceDeclaration(Symbols symbols) {
    this.declarations = symbols.temporary("model");
    this.method =
        ResourceEmitter.override("declare").addParameter(JsonApiTypes.DECLARATIONS, declarations);
  }

  /** Returns the method of a parent that only has subtypes, which has nothing to tell. */
  static MethodSpec ofParent(Symbols symbols) {
    return new ResourceDeclaration(symbols).method.build();
  }

  static MethodSpec of(Symbols symbols, Concrete resource) {
    ResourceDeclaration declaration = new ResourceDeclaration(symbols);
    Model attributes = resource.attributes();
    declaration.names("type", Stream.of(resource.type()));
    declaration.attributes(attributes, resource.flattened().members());
    declaration.relationships(resource.relationships());
    declaration.names("redact", attributes.secrets().stream());
    declaration.option("requireId", resource.requiresId());
    declaration.option("keepUnknown", attributes.first(Role.EXTRAS).isPresent());
    declaration.option("rejectUnknown", attributes.rejectsUnknown());
    declaration.option("fallback", resource.isFallback());
    declaration.option("constructed", attributes.isConstructed());
    return declaration.method.build();
  }

  private void attributes(Model model, List<Member> flattened) {
    List<Member> own = model.members().stream().filter(Member::isNamed).toList();
    List<Member> patches =
        Stream.concat(own.stream(), flattened.stream())
            .filter(member -> member.presence() == Presence.PATCH)
            .toList();
    names(
        "attributes",
        written(
            own.stream().filter(member -> !isLeftOutIfNull(member) && !patches.contains(member))));
    names("patchAttributes", written(patches.stream()));
    names("nullableAttributes", written(own.stream().filter(ResourceDeclaration::isLeftOutIfNull)));
    // These names include the tags of flattened subtypes, which are no members.
    Set<String> brought = new LinkedHashSet<>();
    model.members(Role.FLATTENED).forEach(member -> brought.addAll(member.jsonNames()));
    flattened.forEach(member -> member.jsonNames().stream().skip(1).forEach(brought::remove));
    written(patches.stream()).forEach(brought::remove);
    names("flattenedAttributes", brought.stream());
    Stream.concat(own.stream(), flattened.stream())
        .filter(member -> member.jsonNames().size() > 1)
        .forEach(member -> names("aliases", member.jsonNames().stream()));
  }

  static boolean isLeftOutIfNull(Member member) {
    return member.presence() == Presence.NULLABLE || member.presence() == Presence.OPTIONAL;
  }

  private static Stream<String> written(Stream<Member> members) {
    return members.map(member -> member.jsonNames().get(0));
  }

  private void relationships(List<Relationship> relationships) {
    for (int i = 0; i < relationships.size(); i++) {
      Relationship relationship = relationships.get(i);
      method.addStatement(
          "$N.$L($T.class, $L)",
          declarations,
          relationship.toMany() ? "toMany" : "toOne",
          relationship.target(),
          Code.list(relationship.jsonNames().stream().map(Code::text)));
      if (relationship.required()) {
        method.addStatement("$N.requireRelationship($L)", declarations, i);
      }
    }
  }

  /** Adds a call that takes names, unless there are none. */
  private void names(String call, Stream<String> names) {
    CodeBlock list = Code.list(names.map(Code::text));
    if (!list.isEmpty()) {
      method.addStatement("$N.$L($L)", declarations, call, list);
    }
  }

  private void option(String call, boolean isSet) {
    if (isSet) {
      method.addStatement("$N.$L()", declarations, call);
    }
  }
}
