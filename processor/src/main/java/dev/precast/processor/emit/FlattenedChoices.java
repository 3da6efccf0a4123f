package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.model.Member;
import java.util.ArrayList;
import java.util.List;

/**
 * What a model that keeps or refuses unknown members needs for a flattened parent. Its reader
 * passes over the members of all the subtypes, and only afterwards knows which of them were
 * unknown.
 */
final class FlattenedChoices {
  private final Layout layout;

  FlattenedChoices(Layout layout) {
    this.layout = layout;
  }

  List<Slot> slots() {
    return layout.slots.stream()
        .filter(slot -> layout.model.mindsUnknown() && !slot.member().namesBySubtype().isEmpty())
        .toList();
  }

  /** Returns the codec's constant for the names that extras may not have, whatever the subtype. */
  String notInExtras() {
    if (slots().isEmpty()) {
      return layout.names;
    }
    List<String> names = new ArrayList<>(layout.jsonNames());
    slots().forEach(slot -> names.removeAll(slot.member().jsonNames()));
    return layout.code.helpers.names("ownNames", names);
  }

  /** Returns an expression for the names of a value's subtype, which are none for null. */
  CodeBlock namesOf(Slot slot, CodeBlock value) {
    String method =
        layout.code.helpers.codecMethod(
            "namesOf", slot.member().shape(), builder -> defineNamesOf(slot.member(), builder));
    return CodeBlock.of("$N($L)", method, value);
  }

  private void defineNamesOf(Member member, MethodSpec.Builder method) {
    Helpers helpers = layout.code.helpers;
    String value = layout.symbols.temporary("value");
    method.returns(Types.NAMES).addParameter(Object.class, value);
    member
        .namesBySubtype()
        .forEach(
            (subtype, names) ->
                method
                    .beginControlFlow("if ($N instanceof $T)", value, subtype)
                    .addStatement("return $N", helpers.names(subtype.simpleName() + "Names", names))
                    .endControlFlow());
    method.addStatement("return $N", helpers.names("noNames", List.of()));
  }

  /** Returns the code that goes over the held object again, for the other subtypes' members. */
  CodeBlock readLeftovers(Slot slot, String owner) {
    Symbols symbols = layout.symbols;
    String in = symbols.in();
    String name = symbols.local("name");
    CodeBlock own = namesOf(slot, slot.in(owner));
    return CodeBlock.builder()
        .addStatement("$N.rewind($N)", in, symbols.local("start"))
        .addStatement("$N.beginObject()", in)
        .beginControlFlow("for ($1T $2N; ($2N = $3N.nextName()) != null; )", Types.STRING, name, in)
        .beginControlFlow(
            "if ($1N.find($2N) < 0 || $3L.find($2N) >= 0)",
            layout.code.helpers.names(slot.member().name() + "Names", slot.member().jsonNames()),
            name,
            own)
        .addStatement("$N.skipValue()", in)
        .nextControlFlow("else")
        .add(
            layout
                .extras()
                .map(extras -> keep(extras.in(owner), name))
                .orElse(CodeBlock.of("$N.reject($L);\n", in, own)))
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  private CodeBlock keep(CodeBlock extras, String name) {
    return CodeBlock.builder()
        .addStatement("$1L = $1L != null ? $1L : new $2T()", extras, Types.EXTRAS)
        .addStatement(
            "$1N.put($2L, $3N, $1N.read($4T.CODEC))",
            layout.symbols.in(),
            extras,
            name,
            Types.JSON_VALUE)
        .build();
  }
}
