package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.precast.processor.model.Access;
import dev.precast.processor.model.Declaration;

/** The parts of the generated API's comments that recur. Doclint wants a tag for everything. */
final class Javadoc {
  private Javadoc() {}

  /** Returns a tag for each of the model's type parameters. */
  static CodeBlock typeParameters(Declaration declaration) {
    return declaration.variables().stream()
        .map(each -> CodeBlock.of("@param <$L> as in the model\n", each.name()))
        .collect(CodeBlock.joining(""));
  }

  /**
   * Returns a setter's comment. It has no {@code deprecated} tag, since with one javac would warn
   * in code that calls the setter and has always compiled cleanly.
   */
  static CodeBlock setter(Declaration declaration, Access access, String parameter) {
    // A link needs a method that Java can name.
    return access.kind() == Access.Kind.METHOD
        ? setter(declaration, access.name(), parameter)
        : CodeBlock.of(
            "Sets {@code $N}.\n\n@param $N the new value\n@return this builder\n",
            parameter,
            parameter);
  }

  private static CodeBlock setter(Declaration declaration, String accessor, String parameter) {
    return CodeBlock.of(
        "Sets {@link $T#$N()}.$L\n\n@param $N the new value\n@return this builder\n",
        declaration.name(),
        accessor,
        declaration.deprecatedAccessors().contains(accessor) ? " That accessor is deprecated." : "",
        parameter);
  }
}
