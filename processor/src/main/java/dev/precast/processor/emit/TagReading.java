package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Hierarchy.Subtype;
import dev.precast.processor.model.Literal;
import java.util.List;
import java.util.stream.Stream;

/** Chooses a subtype by the value of a member, which may stand anywhere in the object. */
final class TagReading implements ChoiceReading {
  private final Choice choice;
  private final Hierarchy hierarchy;
  private final String in;

  /** Whether tags are compared as literals, since not all are strings. */
  private final boolean hasBare;

  TagReading(Choice choice) {
    this.choice = choice;
    this.hierarchy = choice.hierarchy;
    this.in = choice.symbols.in();
    this.hasBare = hierarchy.subtypes().stream().anyMatch(subtype -> subtype.tag().amongBare());
  }

  @Override
  public List<String> jsonNames() {
    return List.of(hierarchy.discriminator());
  }

  @Override
  public CodeBlock read(String names) {
    ParameterSpec tag = ParameterSpec.builder(Types.STRING, choice.symbols.local("tag")).build();
    List<Subtype> known =
        hierarchy.subtypes().stream()
            .filter(
                subtype ->
                    !subtype.tag().isFallback()
                        || (subtype.tag().takesUntagged() && subtype.tag().isDeclared()))
            .toList();
    // The message has no room for more.
    Stream<CodeBlock> tags = Choice.first(known).stream().map(this::label);
    Stream<CodeBlock> found =
        Stream.of(Code.name(names), hasBare ? CodeBlock.of("null") : Code.name(tag.name()));
    CodeBlock refuse =
        CodeBlock.of("throw $N.badTag($L)", in, Code.list(Stream.concat(found, tags)));
    CodeBlock untagged =
        hierarchy.subtypes().stream()
            .filter(subtype -> subtype.tag().takesUntagged())
            .findFirst()
            .map(choice::returning)
            .orElse(refuse);
    CodeBlock.Builder body = CodeBlock.builder();
    if (hasBare) {
      body.addStatement("$T $N = $N.survey($N, 1)[0]", Types.STRING, tag, in, names)
          .beginControlFlow("if ($1N == null || $1N.equals($2S))", tag, "null");
    } else {
      body.addStatement("$T $N = $N.lookAhead($N)", Types.STRING, tag, in, names)
          .beginControlFlow("if ($N == null)", tag);
    }
    return body.addStatement(untagged)
        .endControlFlow()
        .add(
            choice.switchOn(
                tag,
                known,
                this::label,
                hierarchy.fallback().map(choice::returning).orElse(refuse)))
        .build();
  }

  private CodeBlock label(Subtype subtype) {
    Literal tag = subtype.tag().value();
    return Code.text(hasBare ? tag.canonical() : tag.text());
  }
}
