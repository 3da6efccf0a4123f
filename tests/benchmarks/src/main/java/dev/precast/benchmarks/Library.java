package dev.precast.benchmarks;

import dev.precast.benchmarks.libraries.AvajeBinding;
import dev.precast.benchmarks.libraries.Binding;
import dev.precast.benchmarks.libraries.ConverterBinding;
import dev.precast.benchmarks.libraries.DslJsonBinding;
import dev.precast.benchmarks.libraries.FastjsonBinding;
import dev.precast.benchmarks.libraries.GedcomxModelBinding;
import dev.precast.benchmarks.libraries.JacksonBinding;
import dev.precast.benchmarks.libraries.MoshiBinding;
import dev.precast.benchmarks.libraries.PrecastBinding;
import java.util.List;
import java.util.Locale;

/** Precast and its peers. */
public enum Library {
  PRECAST,
  PRECAST_JAVA8,
  FASTJSON2,
  JSONITER_SCALA,
  DSL_JSON,
  AVAJE,
  JACKSON,
  MOSHI,
  JSONAPI_CONVERTER,
  GEDCOMX_MODEL;

  /** The fastest peers. A target against the best peer gets a verdict if these were measured. */
  static final List<Library> RIVALS = List.of(FASTJSON2, JSONITER_SCALA, DSL_JSON);

  /** Makes a JVM take from a multi-release jar what Android takes. */
  static final String JAVA8_FLAG = "-Djdk.util.jar.enableMultiRelease=false";

  /**
   * Tells whether the build has this library: jsoniter-scala needs the profile {@code jsoniter}.
   */
  boolean isBuilt() {
    return this != JSONITER_SCALA
        || Library.class.getResource("libraries/JsoniterBinding.class") != null;
  }

  boolean isPeer() {
    return this != PRECAST && this != PRECAST_JAVA8;
  }

  Comparison comparison() {
    if (this == AVAJE) {
      // Its parser rounds some doubles wrongly, and has no setting against that.
      return Comparison.ROUGH;
    }
    return isPeer() ? Comparison.LENIENT : Comparison.EXACT;
  }

  boolean runs(Workload workload, Operation operation) {
    return switch (this) {
      case PRECAST_JAVA8 -> Operation.MAIN_READS.contains(operation);
      case JSONAPI_CONVERTER -> operation == Operation.READ && workload == Workload.JSONAPI;
      case GEDCOMX_MODEL -> operation == Operation.READ && workload == Workload.GEDCOMX;
      default -> true;
    };
  }

  Binding<?> bind(Workload workload, Operation operation) {
    Layout layout = operation.layout();
    return switch (this) {
      case PRECAST, PRECAST_JAVA8 -> PrecastBinding.of(workload, layout);
      case FASTJSON2 -> new FastjsonBinding<>(workload.plainClass(layout));
      case JSONITER_SCALA -> jsoniter(workload, layout);
      case DSL_JSON -> new DslJsonBinding<>(workload.plainClass(layout));
      case AVAJE -> new AvajeBinding<>(workload.plainClass(layout));
      case JACKSON -> new JacksonBinding<>(workload.plainClass(layout));
      case MOSHI -> new MoshiBinding<>(workload.plainClass(layout));
      case JSONAPI_CONVERTER -> new ConverterBinding();
      case GEDCOMX_MODEL -> new GedcomxModelBinding();
    };
  }

  private static Binding<?> jsoniter(Workload workload, Layout layout) {
    try {
      return (Binding<?>) workload.jsoniterClass(layout).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("jsoniter-scala has no binding for " + workload, e);
    }
  }

  /** Fails if this is Precast and the JVM has not loaded the version of it that the name says. */
  void requireItsClasses() {
    if (!isPeer() && PrecastBinding.runsJava8Classes() != (this == PRECAST_JAVA8)) {
      throw new IllegalStateException(
          this
              + " is on the wrong classes: it needs the runtime's jar, and precast-java8 alone needs "
              + JAVA8_FLAG);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
