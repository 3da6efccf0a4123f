package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.processor.model.Declaration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * What the generated class of a compiled model records about it. Class files have it all, but javac
 * before 22 hides their type annotations from processors (JDK-8225377), and ECJ sorts their
 * methods.
 */
final class Recorded {
  private final Map<String, Set<String>> nullablePaths = new LinkedHashMap<>();

  /** Finds nothing for a type in source, whose generated class may be left from an older build. */
  Recorded(Compilation compilation, TypeElement type) {
    if (compilation.isSource(type) || !Compilation.isModel(type)) {
      return;
    }
    compilation.find(type, Declaration.generatedFor(ClassName.get(type))).stream()
        .flatMap(generated -> generated.getAnnotationMirrors().stream())
        .map(Mark::new)
        .filter(mark -> mark.type().getSimpleName().contentEquals("Generated"))
        .flatMap(mark -> mark.strings("value").stream())
        .map(entry -> List.of(entry.split(" ", -1)))
        .forEach(
            words -> nullablePaths.put(words.get(0), Set.copyOf(words.subList(1, words.size()))));
  }

  static String entry(Accessor accessor) {
    List<String> words = new ArrayList<>(List.of(accessor.name()));
    words.addAll(accessor.type().nullablePaths());
    return String.join(" ", words);
  }

  /** Returns an accessor's place in the declared order, or -1. */
  int position(String accessor) {
    return List.copyOf(nullablePaths.keySet()).indexOf(accessor);
  }

  TypeUse restore(String accessor, TypeUse type) {
    return type.withNullablePaths(nullablePaths.getOrDefault(accessor, Set.of()), "");
  }
}
