package dev.precast.processor;

import com.google.auto.service.AutoService;
import dev.precast.processor.check.Checks;
import dev.precast.processor.diagnostic.Display;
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
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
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

/**
 * Generates a codec for each model. A model whose types are not all known waits for a later round.
 */
@AutoService(Processor.class)
public final class PrecastProcessor extends AbstractProcessor {
  private static final Set<Problem> MISSING =
      Set.of(Problem.UNRESOLVED_TYPE, Problem.MISSING_CODEC, Problem.AWAITING_LOMBOK);

  private final Set<Owner> deferred = new LinkedHashSet<>();

  @SuppressWarnings("NullAway.Init")
  private Display display;

  @SuppressWarnings("NullAway.Init")
  private Compilation compilation;

  /**
   * A type or package that has annotations, or whose members have. It goes by its name, since javac
   * makes new elements in each round.
   */
  private record Owner(String name, boolean isPackage) {
    static Owner of(Element element) {
      return new Owner(
          ((QualifiedNameable) element).getQualifiedName().toString(),
          element instanceof PackageElement);
    }
  }

  /** Called by the compiler. */
  public PrecastProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    compilation = new Compilation(environment);
    display = new Display(environment.getMessager(), environment.getOptions());
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // Claiming the mark on generated classes keeps -Xlint:processing silent about it.
    return Set.of("dev.precast.annotation.*", Compilation.GENERATED);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Display.STRICT);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    compilation.startRound(round.getRootElements());
    // By name, so that every compiler gives the same errors in the same order.
    Set<Element> owners = new TreeSet<>(Comparator.comparing(owner -> Owner.of(owner).toString()));
    deferred.forEach(owner -> owners.add(element(owner)));
    deferred.clear();
    for (TypeElement annotation : annotations) {
      if (!annotation.getQualifiedName().contentEquals(Compilation.GENERATED)) {
        for (Element element : round.getElementsAnnotatedWith(annotation)) {
          owners.add(element instanceof QualifiedNameable ? element : Compilation.owner(element));
        }
      }
    }
    Definitions definitions = new Definitions(compilation);
    boolean isLast = round.processingOver();
    // After an error there are no more rounds, so what is missing may have been on its way.
    boolean isCutShort = isLast && round.errorRaised();
    for (Element owner : owners) {
      for (Report.Finding finding : process(owner, definitions, isLast).findings()) {
        if (!(isCutShort && MISSING.contains(finding.problem()))) {
          // A fault in a compiled type has no line, so it is shown on the type that meets it.
          display.show(
              compilation.isSource(finding.element()) ? finding.element() : owner, finding);
        }
      }
    }
    return true;
  }

  /** Returns the errors and notes to show now. */
  private Report process(Element owner, Definitions definitions, boolean isLast) {
    Report report = new Report();
    if (owner instanceof TypeElement type
        && Compilation.hasCodec(type)
        && compilation.isInCompactFile(type)) {
      report.add(type, Problem.COMPACT_SOURCE_FILE, type.getSimpleName());
      return report;
    }
    guarded(owner, report, () -> Placement.check(compilation, owner)).ifPresent(report::addAll);
    Optional<Definition> definition =
        owner instanceof TypeElement type && Compilation.hasCodec(type)
            ? guarded(owner, report, () -> judge(type, definitions, report))
            : Optional.empty();
    if (report.isWaiting() && !isLast) {
      deferred.add(Owner.of(owner));
      return new Report();
    }
    definition.ifPresent(judged -> generate(judged, report));
    return report;
  }

  private Definition judge(TypeElement type, Definitions definitions, Report report) {
    Definitions.Result result = definitions.read(type);
    report.addAll(result.report());
    Checks checks = new Checks(definitions.seenFrom(type), report);
    return guarded(type, report, () -> checks.check(result.definition()))
        .orElse(result.definition());
  }

  /** A broken model gets a placeholder, which spares those that use it from errors of their own. */
  private void generate(Definition definition, Report report) {
    Declaration declaration = definition.declaration();
    TypeElement type = declaration.element();
    SourceWriter writer = new SourceWriter(processingEnv.getFiler(), compilation);
    Optional<String> code =
        report.isClean()
            ? guarded(type, report, () -> writer.render(declaration, Emitter.emit(definition)))
                .filter(source -> HiddenPackages.check(declaration, source, report))
            : Optional.empty();
    if (code.isEmpty() && compilation.admitsPlaceholder(declaration)) {
      code =
          guarded(type, report, () -> writer.render(declaration, Emitter.placeholder(declaration)));
    }
    try {
      if (code.isPresent()) {
        writer.write(declaration, code.get());
      }
    } catch (FilerException e) {
      report.add(type, Problem.NAME_TAKEN, declaration.generated(), type.getSimpleName());
    } catch (IOException e) {
      report.add(
          type, Problem.CANNOT_WRITE, declaration.generated(), String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      reportFailure(type, report, e);
    }
  }

  /** Runs a stage, and turns whatever stops it into an error on the owner. */
  private static <T> Optional<T> guarded(Element owner, Report report, Supplier<T> stage) {
    try {
      return Optional.of(stage.get());
    } catch (Unresolved e) {
      report.add(owner, Problem.UNRESOLVED_TYPE, owner.getSimpleName(), e.missing());
    } catch (RuntimeException | StackOverflowError e) {
      reportFailure(owner, report, e);
    }
    return Optional.empty();
  }

  private static void reportFailure(Element owner, Report report, Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    report.add(
        owner,
        Problem.INTERNAL_ERROR,
        owner.getSimpleName(),
        failure + (trace.length > 0 ? " at " + trace[0] : ""));
  }

  private Element element(Owner owner) {
    return owner.isPackage
        ? processingEnv.getElementUtils().getPackageElement(owner.name)
        : processingEnv.getElementUtils().getTypeElement(owner.name);
  }
}
