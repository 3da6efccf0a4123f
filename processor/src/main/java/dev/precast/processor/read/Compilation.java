package dev.precast.processor.read;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTuple;
import dev.precast.processor.diagnostic.Display;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Declaration;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.StandardLocation;

/** The questions that readers ask of the compiler. */
public final class Compilation {
  /** The mark on generated classes. */
  public static final String GENERATED = "dev.precast.internal.Generated";

  private static final ClassName JSON_CODEC = ClassName.get("dev.precast", "JsonCodec");

  final Elements elements;
  final Types types;
  final Containment containment = new Containment();

  private final Filer filer;
  private final boolean isGradle;

  /** Whether each root is in source; by name, since javac makes new elements in each round. */
  private final Map<String, Boolean> roots = new HashMap<>();

  private final Map<TypeElement, Recorded> recorded = new HashMap<>();

  public Compilation(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.filer = environment.getFiler();
    this.isGradle = environment.getClass().getName().startsWith("org.gradle.");
  }

  /** Notes the top-level types and packages that a round is compiling. */
  public void startRound(Set<? extends Element> rootElements) {
    recorded.clear();
    for (Element root : rootElements) {
      // Gradle has an unchanged model processed again from its class file, and nothing tells such
      // a root from source, except that Gradle first deletes the classes of what it compiles.
      boolean isCompiled =
          isGradle
              && root instanceof TypeElement type
              && classFile(type, StandardLocation.CLASS_OUTPUT, "").isPresent();
      if (root instanceof TypeElement || root instanceof PackageElement) {
        roots.put(((QualifiedNameable) root).getQualifiedName().toString(), !isCompiled);
      }
    }
  }

  /** Returns whether an element is being compiled now, and so has a line and its annotations. */
  public boolean isSource(Element element) {
    return roots.getOrDefault(rootName(element), false);
  }

  /** Returns whether an element is being processed now, from source or from its class file. */
  boolean isProcessed(Element element) {
    return roots.containsKey(rootName(element));
  }

  private static String rootName(Element element) {
    Element top = element;
    while (!(top instanceof PackageElement) && !(owner(top) instanceof PackageElement)) {
      top = owner(top);
    }
    return ((QualifiedNameable) top).getQualifiedName().toString();
  }

  Recorded recorded(Element type) {
    return recorded.computeIfAbsent((TypeElement) type, t -> new Recorded(this, t));
  }

  /** Returns a compiled type's class file, unless it is the JDK's or the compiler withholds it. */
  Optional<ClassFile> classFile(TypeElement type) {
    if (type.getQualifiedName().toString().startsWith("java.")) {
      return Optional.empty();
    }
    ModuleElement module = elements.getModuleOf(type);
    if (module == null || module.isUnnamed()) {
      return classFile(type, StandardLocation.CLASS_PATH, "");
    }
    return classFile(type, StandardLocation.MODULE_PATH, module.getQualifiedName() + "/")
        .or(() -> classFile(type, StandardLocation.CLASS_OUTPUT, ""));
  }

  private Optional<ClassFile> classFile(TypeElement type, StandardLocation from, String module) {
    ClassName name = ClassName.get(type);
    String file = String.join("$", name.simpleNames()) + ".class";
    try (InputStream in =
        filer.getResource(from, module + name.packageName(), file).openInputStream()) {
      return Optional.of(new ClassFile(in.readAllBytes()));
    } catch (IOException | RuntimeException e) {
      // Each compiler has its own exception for a file or a location that it does not have.
      return Optional.empty();
    }
  }

  /** Returns whether a type that is not being processed has a source file but no class file. */
  boolean isOnlySource(TypeElement type) {
    ClassName top = ClassName.get(type).topLevelClassName();
    // Without a source path, compilers look for sources on the class path.
    return classFile(type).isEmpty()
        && Stream.of(StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH)
            .anyMatch(from -> exists(from, top.packageName(), top.simpleName() + ".java"));
  }

  private boolean exists(StandardLocation from, String packageName, String file) {
    try {
      filer.getResource(from, packageName, file).openInputStream().close();
      return true;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /** Javac shows the class of a compact source file like any other, but cannot find it by name. */
  public boolean isInCompactFile(TypeElement type) {
    return elements.getPackageOf(type).isUnnamed()
        && elements.getTypeElement(rootName(type)) == null;
  }

  boolean hasRuntime(Element from) {
    return find(from, JSON_CODEC).isPresent();
  }

  /** Returns whether the signature of a broken model's codec would compile. */
  public boolean admitsPlaceholder(Declaration declaration) {
    TypeElement type = declaration.element();
    Scope scope = new Scope(this, type, new Report());
    return scope.attempt(type, "", () -> scope.variables(type)).isPresent()
        && scope.report.isClean()
        && isVisible(type, scope.home)
        && hasRuntime(type);
  }

  /** Returns a class as the code around an element sees it. */
  public Optional<TypeElement> find(Element from, ClassName name) {
    ModuleElement module = elements.getModuleOf(from);
    try {
      return Optional.ofNullable(
          module == null || module.isUnnamed()
              ? elements.getTypeElement(name.canonicalName())
              : elements.getTypeElement(module, name.canonicalName()));
    } catch (RuntimeException e) {
      // ECJ's answer for a missing class that a class file mentions, as the runtime's do JSpecify.
      if (Display.isEcj(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Returns whether a class is generated for this type. */
  public static boolean hasCodec(TypeElement type) {
    return isModel(type) || Mark.has(type, JsonSubtypes.class);
  }

  /** Returns what encloses an element that is not a module or a package. */
  public static Element owner(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  static boolean isModel(Element type) {
    return Mark.has(type, JsonModel.class)
        || Mark.has(type, JsonTuple.class)
        || Mark.has(type, JsonApiResource.class);
  }

  /** Returns whether an element can be named by a top-level class in a package. */
  boolean isVisible(Element element, PackageElement from) {
    boolean samePackage =
        elements.getPackageOf(element).getQualifiedName().contentEquals(from.getQualifiedName());
    return samePackage ? !anyAround(element, Modifier.PRIVATE, true) : isPublic(element);
  }

  static boolean isPublic(Element element) {
    return !anyAround(element, Modifier.PUBLIC, false);
  }

  private static boolean anyAround(Element element, Modifier modifier, boolean present) {
    for (Element e = element; !(e instanceof PackageElement); e = owner(e)) {
      if (e.getModifiers().contains(modifier) == present) {
        return true;
      }
    }
    return false;
  }

  boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream()
        // One that is yet to be generated may turn out to be either.
        .map(type -> TypeUse.of(type).mirror())
        .anyMatch(type -> !isA(type, RuntimeException.class) && !isA(type, Error.class));
  }

  private boolean isA(TypeMirror type, Class<?> ancestor) {
    return types.isSubtype(type, elements.getTypeElement(ancestor.getName()).asType());
  }

  boolean isSubclass(TypeMirror type, TypeMirror ancestor) {
    return types.isSubtype(types.erasure(type), types.erasure(ancestor));
  }
}
