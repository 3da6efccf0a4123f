package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Definition;
import dev.precast.processor.model.Models;
import java.util.HashMap;
import java.util.Map;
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

  /** Reads as much as can be known of a type that has a codec. */
  public Result read(TypeElement type) {
    return results.computeIfAbsent(
        type,
        unread -> {
          Scope scope = new Scope(compilation, type, new Report());
          Definition definition =
              scope
                  .attempt(type, type.getSimpleName(), () -> read(scope, type))
                  .orElseGet(() -> ModelReader.empty(scope.outline(type)));
          return new Result(definition, scope.report);
        });
  }

  private static Definition read(Scope scope, TypeElement type) {
    if (ResourceReader.handles(type)) {
      return new ResourceReader(scope, type).read();
    }
    return Mark.has(type, JsonSubtypes.class)
        ? HierarchyReader.read(scope, type)
        : ModelReader.read(scope, type);
  }

  /** Returns the models as the code around an element sees them. */
  public Models seenFrom(Element from) {
    return new Models() {
      @Override
      public Definition find(ClassName model) {
        return result(model).definition();
      }

      @Override
      public boolean isComplete(ClassName model) {
        return !result(model).report().isWaiting();
      }

      private Result result(ClassName model) {
        return read(compilation.find(from, model).orElseThrow(() -> new Unresolved(model)));
      }
    };
  }
}
