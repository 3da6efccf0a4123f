package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Definition;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Reads each annotated type once in a round, whether for its own sake or for another's checks. */
public final class Definitions {
  /** A definition and what is wrong with it. */
  public record Result(Definition definition, Report report) {}

  private final Compilation compilation;
  private final Map<TypeElement, Result> results = new HashMap<>();

  public Definitions(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Reads a type that has a codec, or throws {@link Unresolved}. */
  public Result read(TypeElement type) {
    return results.computeIfAbsent(
        type,
        unread -> {
          Scope scope = new Scope(compilation, type, new Report());
          Definition definition;
          if (ResourceReader.handles(type)) {
            definition = new ResourceReader(scope, type).read();
          } else if (Mark.has(type, JsonSubtypes.class)) {
            definition = HierarchyReader.read(scope, type);
          } else {
            definition = ModelReader.read(scope, type);
          }
          return new Result(definition, scope.report);
        });
  }

  /** Returns the definition of a model that an element refers to. */
  public Definition find(Element from, ClassName model) {
    return read(compilation.find(from, model).orElseThrow(() -> new Unresolved(model)))
        .definition();
  }

  /**
   * Returns the declaration of a type that has errors, if generated code could at least name it.
   */
  public Optional<Declaration> declaration(TypeElement type) {
    try {
      Scope scope = new Scope(compilation, type, new Report());
      Declaration declaration = scope.declare(type);
      return scope.report.isClean() ? Optional.of(declaration) : Optional.empty();
    } catch (Unresolved e) {
      return Optional.empty();
    }
  }
}
