package dev.precast.processor;

import com.google.auto.service.AutoService;
import dev.precast.processor.diagnostic.Display;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Accepts Precast's option in a compilation that has no models, such as that of a module's tests.
 * Javac warns of an option unless a processor that supports it runs, and {@link PrecastProcessor}
 * runs only where its annotations are.
 */
@AutoService(Processor.class)
public final class OptionProcessor extends AbstractProcessor {
  /** Called by the compiler. */
  public OptionProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processingEnv.getOptions().containsKey(Display.STRICT) ? Set.of("*") : Set.of();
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
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
