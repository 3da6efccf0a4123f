package dev.precast.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Every identifier of one generated file. A variable hides a class or package of the same name, so
 * none is named like anything that the file mentions. Whoever asks first gets the plain name.
 */
final class Symbols {
  /** What a codec inherits, and a local one would find before the helper that was meant. */
  private static final List<String> CODEC_METHODS =
      List.of("readArray", "readEvents", "readLines", "writeArray", "writeEvents", "writeLines");

  final Declaration declaration;
  final ClassName builder;
  final ClassName implementation;
  final ClassName codec;
  final ClassName lazy;
  final ClassName saved;

  /** The local class of the codec for a part of a member. */
  final ClassName part;

  private final Set<String> variables = new HashSet<>();
  private final Set<String> methods = new HashSet<>(CODEC_METHODS);
  private final Set<String> reserved;
  private final Map<String, String> locals = new HashMap<>();

  Symbols(Declaration declaration) {
    this.declaration = declaration;
    Set<String> unqualifiable = new HashSet<>();
    declaration.variables().forEach(variable -> unqualifiable.add(variable.name()));
    for (ClassName type :
        Stream.concat(Types.all().stream(), declaration.mentioned().stream()).toList()) {
      variables.addAll(type.simpleNames());
      String root = type.canonicalName().split("\\.", -1)[0];
      variables.add(root);
      unqualifiable.add(root);
    }
    // The builder's name is API, so it gives way only where the other type has no longer name.
    this.builder = nested("Builder", unqualifiable);
    Set<String> taken = new HashSet<>(variables);
    taken.addAll(unqualifiable);
    taken.addAll(declaration.inheritedNames());
    this.implementation = nested("Impl", taken);
    this.codec = nested("Codec", taken);
    this.lazy = nested("Lazy", taken);
    this.saved = nested("Saved", taken);
    this.part = nested("PartCodec", taken);
    // A statement that starts with "yield" may be taken for the one of switch expressions.
    variables.addAll(
        List.of("CODEC", "serialVersionUID", "yield", declaration.generated().simpleName()));
    this.reserved = Set.copyOf(variables);
    methods.addAll(declaration.inheritedNames());
  }

  private ClassName nested(String suggestion, Set<String> taken) {
    String name = claim(suggestion, taken);
    variables.add(name);
    return declaration.generated().nestedClass(name);
  }

  /** Returns a name that is no keyword and not yet taken, and takes it. */
  static String claim(String suggestion, Set<String> taken) {
    String name = NameAllocator.toJavaIdentifier(suggestion);
    while (SourceVersion.isKeyword(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Returns a new name for a field, or for a local that shares a method with the members. */
  String variable(String suggestion) {
    return claim(suggestion, variables);
  }

  /** Returns the same name whenever it is asked for; no member has it. */
  String local(String suggestion) {
    return locals.computeIfAbsent(suggestion, this::variable);
  }

  /** Returns a name for a helper method's own variable, where no member is in sight. */
  String temporary(String suggestion) {
    return claim(suggestion, new HashSet<>(reserved));
  }

  /**
   * Returns a new name for a constant, from any text. It is ASCII, since compilers ignore some
   * characters in identifiers and disagree about which others are letters.
   */
  String constant(String suggestion) {
    String unaccented =
        Normalizer.normalize(suggestion, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String words = Words.separate(unaccented, " ").replaceAll("[^A-Za-z0-9]+", " ").trim();
    String stem = words.isEmpty() ? "MEMBER" : words.replace(' ', '_').toUpperCase(Locale.ROOT);
    String name = NameAllocator.toJavaIdentifier(stem);
    for (int i = 2; variables.contains(name); i++) {
      name = NameAllocator.toJavaIdentifier(stem + "_" + i);
    }
    return variable(name);
  }

  String method(String suggestion) {
    return claim(suggestion, methods);
  }

  String in() {
    return local("in");
  }

  String out() {
    return local("out");
  }

  /** Returns the field that holds the codec for a type parameter. */
  String codecOf(TypeVariableName variable) {
    return locals.computeIfAbsent(
        "codec " + variable.name(),
        key -> variable(variable.name().toLowerCase(Locale.ROOT) + "Codec"));
  }

  /** Returns the type marked as nullable, if the user has JSpecify. */
  TypeName nullable(TypeName type) {
    return declaration.hasJSpecify()
        ? type.annotated(AnnotationSpec.builder(Types.NULLABLE).build())
        : type;
  }

  /** Returns what follows a class's name after {@code new}. */
  String diamond() {
    return declaration.variables().isEmpty() ? "" : "<>";
  }
}
