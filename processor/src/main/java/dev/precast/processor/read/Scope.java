package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Declaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** The file that will be generated for one type: what it can see, and what it will mention. */
final class Scope {
  private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");

  final Compilation compilation;
  final Report report;
  final PackageElement home;
  final boolean hasJSpecify;
  private final Set<ClassName> mentioned = new HashSet<>();
  private final Set<String> lints = new TreeSet<>();

  Scope(Compilation compilation, Element owner, Report report) {
    this.compilation = compilation;
    this.report = report;
    this.home = compilation.elements.getPackageOf(owner);
    this.hasJSpecify = compilation.find(owner, NULLABLE).isPresent();
  }

  /** Notes that generated code names a type and its parts, and reports those that it cannot. */
  void mention(TypeUse type, Element at) {
    if (type.isDeclared()) {
      mention(type.element(), at);
    }
    type.parts().forEach(part -> mention(part, at));
  }

  void mention(TypeElement type, Element at) {
    if (!compilation.isVisible(type, home)) {
      report.add(at, Problem.INACCESSIBLE_TYPE, type.getQualifiedName(), home.getQualifiedName());
    }
    mentioned.add(ClassName.get(type));
    Element top = type;
    for (Element e = type; e instanceof TypeElement; e = e.getEnclosingElement()) {
      use(e);
      top = e;
    }
    if (!top.getModifiers().contains(Modifier.PUBLIC)) {
      // It may share a file with another class, which javac warns of wherever else it is used.
      lints.add("auxiliaryclass");
    }
  }

  /** Notes that generated code calls or overrides something. */
  void use(Element element) {
    if (compilation.elements.isDeprecated(element)) {
      lints.addAll(List.of("deprecation", "removal"));
    }
  }

  /** Reports a compiled model that was never given its codec. */
  void requireCodec(TypeElement model, Element at, String label) {
    ClassName generated = Declaration.generatedFor(ClassName.get(model));
    mentioned.add(generated);
    if (!compilation.isSource(model) && compilation.find(home, generated).isEmpty()) {
      report.add(at, Problem.MISSING_CODEC, label, model.getQualifiedName(), generated);
    }
  }

  /** Returns the declaration of the type that this scope is for, once all of it has been read. */
  Declaration declare(TypeElement type) {
    mention(type, type);
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameterElement parameter : type.getTypeParameters()) {
      List<TypeName> bounds = new ArrayList<>();
      for (TypeMirror bound : parameter.getBounds()) {
        TypeUse use = TypeUse.of(bound);
        mention(use, type);
        if (use.isRaw()) {
          lints.add("rawtypes");
        }
        bounds.add(use.name());
      }
      String name = parameter.getSimpleName().toString();
      variables.add(TypeVariableName.get(name, bounds.toArray(TypeName[]::new)));
    }
    Set<String> inherited = new TreeSet<>();
    for (TypeElement ancestor : new Ancestry(type).types()) {
      ancestor.getEnclosedElements().forEach(e -> inherited.add(e.getSimpleName().toString()));
      if (ancestor.getQualifiedName().contentEquals("java.io.Serializable")) {
        lints.add("serial");
      }
    }
    ModuleElement module = compilation.elements.getModuleOf(type);
    if (module != null && !module.isUnnamed()) {
      lints.add("exports");
    }
    return new Declaration(
        type,
        ClassName.get(type),
        variables,
        Compilation.isPublic(type),
        hasJSpecify,
        mentioned,
        inherited,
        lints);
  }
}
