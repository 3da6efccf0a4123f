package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.processor.model.Declaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * What compilers lose of a compiled type: javac before 22 hides its type annotations from
 * processors (JDK-8225377), and ECJ sorts its members. A model's generated class records both, and
 * so does any type's class file, where the compiler lets a processor read it.
 */
final class Recorded {
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Set<String>> nullablePaths = new HashMap<>();

  /** Finds nothing for a type in source, whose classes may be left from an older build. */
  Recorded(Compilation compilation, TypeElement type) {
    if (compilation.isSource(type)) {
      return;
    }
    if (Compilation.isModel(type)) {
      compilation.find(type, Declaration.generatedFor(ClassName.get(type))).stream()
          .flatMap(generated -> Mark.find(generated, Compilation.GENERATED).stream())
          .flatMap(mark -> mark.strings("value").stream())
          .map(entry -> List.of(entry.split(" ", -1)))
          .forEach(words -> add(words.get(0) + "()", words.subList(1, words.size())));
    }
    compilation
        .classFile(type)
        .ifPresent(
            file -> {
              file.order.forEach(key -> add(key, List.of()));
              file.nullablePaths.forEach((key, paths) -> add(key, List.copyOf(paths)));
            });
  }

  private void add(String key, List<String> paths) {
    positions.putIfAbsent(key, positions.size());
    nullablePaths.computeIfAbsent(key, k -> new HashSet<>()).addAll(paths);
  }

  static String entry(Accessor accessor) {
    List<String> words = new ArrayList<>(List.of(accessor.name()));
    words.addAll(accessor.type().nullablePaths());
    return String.join(" ", words);
  }

  /** Returns fields or methods in their declared order. */
  <E extends Element> List<E> inOrder(List<E> members) {
    return members.stream()
        .sorted(Comparator.comparingInt(member -> positions.getOrDefault(key(member), -1)))
        .toList();
  }

  /** Returns the type of a field, or of a method that takes nothing, with its nullness. */
  TypeUse restore(Element member, TypeUse type) {
    return restore(key(member), type);
  }

  /** Takes a member's key, or a {@link ClassFile#parentKey}. */
  TypeUse restore(String key, TypeUse type) {
    return type.withNullablePaths(nullablePaths.getOrDefault(key, Set.of()), "");
  }

  private static String key(Element member) {
    return member.getSimpleName() + (member instanceof ExecutableElement ? "()" : "");
  }
}
