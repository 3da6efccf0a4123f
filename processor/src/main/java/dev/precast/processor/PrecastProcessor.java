package dev.precast.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.precast.processor.check.Checks;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.emit.Emitter;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Definition;
import dev.precast.processor.read.Compilation;
import dev.precast.processor.read.Definitions;
import dev.precast.processor.read.Placement;
import dev.precast.processor.read.Unresolved;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Generates a codec for each model. A model whose types are not all known waits for a later round.
 */
@AutoService(Processor.class)
public final class PrecastProcessor extends AbstractProcessor {
  private static final String GENERATED = "dev.precast.internal.Generated";

  /** By name, since javac makes new elements in each round; the value is what it waits for. */
  private final Map<Owner, String> deferred = new LinkedHashMap<>();

  private final Set<Report.Finding> shown = new HashSet<>();

  @SuppressWarnings("NullAway.Init")
  private Compilation compilation;

  /** A type or package that has annotations, or whose members have. */
  private record Owner(String name, boolean isPackage) {}

  /** Called by the compiler. */
  public PrecastProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    compilation = new Compilation(environment);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // Claiming the mark on generated classes keeps -Xlint:processing silent about it.
    return Set.of("dev.precast.annotation.*", GENERATED);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    compilation.addSources(round.getRootElements());
    Definitions definitions = new Definitions(compilation);
    if (round.processingOver()) {
      deferred.forEach(
          (owner, type) -> giveUp(element(owner), type, definitions, round.errorRaised()));
      return true;
    }
    Set<Element> owners = new LinkedHashSet<>();
    deferred.keySet().forEach(owner -> owners.add(element(owner)));
    deferred.clear();
    for (TypeElement annotation : annotations) {
      if (!annotation.getQualifiedName().contentEquals(GENERATED)) {
        for (Element element : round.getElementsAnnotatedWith(annotation)) {
          owners.add(element instanceof QualifiedNameable ? element : Compilation.owner(element));
        }
      }
    }
    owners.forEach(owner -> process(owner, definitions));
    return true;
  }

  private void process(Element owner, Definitions definitions) {
    Report report = new Report();
    try {
      report.addAll(Placement.check(compilation, owner));
      if (owner instanceof TypeElement type && Compilation.hasCodec(type)) {
        generate(type, definitions, report);
      }
    } catch (Unresolved e) {
      String name = ((QualifiedNameable) owner).getQualifiedName().toString();
      deferred.put(
          new Owner(name, owner instanceof PackageElement), String.valueOf(e.getMessage()));
      return;
    } catch (FilerException e) {
      report.add(
          owner, Problem.NAME_TAKEN, Declaration.generatedFor(ClassName.get((TypeElement) owner)));
    } catch (IOException | RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      report.add(
          owner, Problem.INTERNAL_ERROR, owner, e + (trace.length > 0 ? " at " + trace[0] : ""));
    }
    show(report, owner);
  }

  private void generate(TypeElement type, Definitions definitions, Report report)
      throws IOException {
    Definitions.Result result = definitions.read(type);
    report.addAll(result.report());
    Definition definition =
        new Checks(name -> definitions.find(type, name), report).check(result.definition());
    if (report.isClean()) {
      writer().write(definition.declaration(), Emitter.emit(definition));
    } else {
      writePlaceholder(type, definitions);
    }
  }

  /** Spares the models that use a broken one from errors in their own generated code. */
  private void writePlaceholder(TypeElement type, Definitions definitions) throws IOException {
    Optional<Declaration> declaration = definitions.declaration(type);
    if (declaration.isPresent()) {
      writer().write(declaration.get(), Emitter.placeholder(declaration.get()));
    }
  }

  private void giveUp(Element owner, String missing, Definitions definitions, boolean cutShort) {
    Report report = new Report();
    // After an error there are no more rounds, so the type may well have been on its way.
    if (!cutShort) {
      report.add(owner, Problem.UNRESOLVED_TYPE, owner.getSimpleName(), missing);
    }
    try {
      if (owner instanceof TypeElement type && Compilation.hasCodec(type)) {
        writePlaceholder(type, definitions);
      }
    } catch (IOException e) {
      report.add(owner, Problem.INTERNAL_ERROR, owner, e);
    }
    show(report, owner);
  }

  private void show(Report report, Element owner) {
    for (Report.Finding finding : report.findings()) {
      // A fault in a compiled parent has no line, so it is shown on the type that meets it.
      Element place = compilation.isSource(finding.element()) ? finding.element() : owner;
      if (shown.add(new Report.Finding(place, finding.message()))) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, finding.message(), place);
      }
    }
  }

  private Element element(Owner owner) {
    return owner.isPackage
        ? processingEnv.getElementUtils().getPackageElement(owner.name)
        : processingEnv.getElementUtils().getTypeElement(owner.name);
  }

  private SourceWriter writer() {
    return new SourceWriter(processingEnv.getFiler(), compilation);
  }
}
