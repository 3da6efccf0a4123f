package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Presence;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The method that writes a resource's attributes as their accessors give them, where the usual
 * writer leaves out what was never set. An update that names such an attribute must send it.
 */
final class DefaultsWriter {
  private final Layout layout;
  private final SlotWriting writing;

  DefaultsWriter(Layout layout) {
    this.layout = layout;
    this.writing = new SlotWriting(layout);
  }

  /** Takes the models of the flattened members, by the members' names. */
  List<MethodSpec> emit(Map<String, Model> flattened) {
    CodeBlock.Builder body = CodeBlock.builder();
    leftOutIfUnset(layout).forEach(slot -> body.add(writing.writeAsGiven(slot)));
    for (Slot slot : layout.slots(Role.FLATTENED)) {
      Model inner = flattened.get(slot.member().name());
      if (inner != null) {
        body.add(writeFlattened(slot, inner));
      }
    }
    MethodSpec.Builder method =
        ResourceEmitter.override("writeDefaults")
            .addParameter(layout.model.declaration().name(), writing.value);
    return body.isEmpty()
        ? List.of()
        : List.of(Code.writing(method, layout.symbols).addCode(body.build()).build());
  }

  /** A record or a class writes its collections and defaults anyway. */
  private static List<Slot> leftOutIfUnset(Layout of) {
    return of.named().stream()
        .filter(slot -> !of.model.isConstructed())
        .filter(
            slot ->
                slot.member().presence() == Presence.DEFAULT
                    || slot.member().presence() == Presence.COLLECTION)
        .toList();
  }

  /**
   * Writes a null for each nullable member, and over those the model itself. Its codecs may be
   * hidden from this class, so it is its builder that sets what is unset.
   */
  private CodeBlock writeFlattened(Slot slot, Model inner) {
    String out = layout.symbols.out();
    CodeBlock value = Code.name(slot.variable());
    CodeBlock.Builder body =
        CodeBlock.builder()
            .addStatement(
                slot.member().presence() == Presence.OPTIONAL
                    ? "$T $L = $L.orElse(null)"
                    : "$T $L = $L",
                slot.type(),
                value,
                writing.accessor(slot))
            .beginControlFlow("if ($L != null)", value);
    inner.members().stream()
        .filter(member -> member.isNamed() && ResourceDeclaration.isLeftOutIfNull(member))
        .forEach(
            member ->
                body.addStatement(
                    "$N.name($L).nullValue()", out, Code.text(member.jsonNames().get(0))));
    return body.addStatement(
            "$N.flatten($L, $L)",
            out,
            layout.code.codec(slot.member().shape()),
            allSet(inner, slot.variable()))
        .endControlFlow()
        .build();
  }

  private static CodeBlock allSet(Model model, String value) {
    Layout inner = new Layout(model, Optional.empty());
    BuilderEmitter builder = new BuilderEmitter(inner);
    CodeBlock setters =
        leftOutIfUnset(inner).stream()
            // Calling one would be a warning in the user's build.
            .filter(
                slot ->
                    !model.declaration().deprecatedAccessors().contains(slot.member().accessor()))
            .map(
                slot ->
                    CodeBlock.of(
                        "$Z.$N($L)", builder.setterOf(slot), AccessCode.get(slot.member(), value)))
            .collect(CodeBlock.joining(""));
    return setters.isEmpty()
        ? Code.name(value)
        : CodeBlock.of("$T.builder($N)$L.build()", model.declaration().generated(), value, setters);
  }
}
