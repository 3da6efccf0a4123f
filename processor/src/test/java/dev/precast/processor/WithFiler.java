package dev.precast.processor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.gradle.standin.WrappedEnvironment;

/** Precast's processor as Gradle runs it: in a wrapped environment, with its files watched. */
final class WithFiler extends AbstractProcessor {
  /** Hears of a source file before it is created. */
  interface Watcher {
    void creating(String name, List<Element> origins) throws IOException;
  }

  private final PrecastProcessor precast = new PrecastProcessor();
  private final Watcher watcher;
  private boolean canRead = true;

  WithFiler(Watcher watcher) {
    this.watcher = watcher;
  }

  /** Returns one whose compiler gives processors no access to class files. */
  static WithFiler thatCannotRead() {
    WithFiler processor = new WithFiler((name, origins) -> {});
    processor.canRead = false;
    return processor;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    Filer filer =
        (Filer)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Filer.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("createSourceFile")) {
                    watcher.creating(arguments[0].toString(), List.of((Element[]) arguments[1]));
                  } else if (method.getName().startsWith("create")) {
                    throw new AssertionError("Unwatched: " + method);
                  } else if (!canRead) {
                    throw new IllegalArgumentException("Unsupported location");
                  }
                  try {
                    return method.invoke(environment.getFiler(), arguments);
                  } catch (InvocationTargetException e) {
                    throw e.getCause();
                  }
                });
    precast.init(new WrappedEnvironment(environment, filer));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return precast.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return precast.getSupportedSourceVersion();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // It answers as Precast does.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return precast.process(annotations, round);
  }
}
