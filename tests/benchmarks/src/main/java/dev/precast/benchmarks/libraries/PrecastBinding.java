package dev.precast.benchmarks.libraries;

import dev.precast.JsonCodec;
import dev.precast.benchmarks.Layout;
import dev.precast.benchmarks.Workload;
import dev.precast.benchmarks.resources.HalfTransit_RoutePatternJson;
import dev.precast.benchmarks.resources.ReorderedTransit_RoutePatternJson;
import dev.precast.benchmarks.resources.ThirdTransit_RoutePatternJson;
import dev.precast.benchmarks.resources.Transit_RoutePatternJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Precast, with its default options and so with every check on. */
public final class PrecastBinding<T> implements Binding<T> {
  private static final int JAVA_8 = 52;

  private final JsonCodec<T> codec;

  private PrecastBinding(JsonCodec<T> codec) {
    this.codec = codec;
  }

  /** Returns the binding of one of a workload's models. */
  public static Binding<?> of(Workload workload, Layout layout) {
    return new PrecastBinding<>(codec(workload, layout));
  }

  private static JsonCodec<?> codec(Workload workload, Layout layout) {
    if (workload == Workload.JSONAPI) {
      return switch (layout) {
        case SAME -> Transit_RoutePatternJson.MANY;
        case HALF -> HalfTransit_RoutePatternJson.MANY;
        case REORDERED -> ReorderedTransit_RoutePatternJson.MANY;
        case THIRD -> ThirdTransit_RoutePatternJson.MANY;
      };
    }
    if (workload == Workload.ORCID && layout == Layout.SAME) {
      return dev.precast.orcid.PersonJson.CODEC;
    }
    if (workload == Workload.GEDCOMX && layout == Layout.SAME) {
      return dev.precast.gedcomx.GedcomxJson.CODEC;
    }
    try {
      return (JsonCodec<?>) workload.precastClass(layout).getField("CODEC").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The model of " + workload + " has no codec", e);
    }
  }

  /** Tells whether the class loader finds the Java 8 version of the runtime's wide loads. */
  public static boolean runsJava8Classes() {
    try (InputStream words = JsonCodec.class.getResourceAsStream("impl/text/Words.class")) {
      byte[] header = Objects.requireNonNull(words, "The runtime has no class Words").readNBytes(8);
      return header[7] == JAVA_8;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public T read(byte[] json) {
    return codec.read(json);
  }

  @Override
  public T read(InputStream json) throws IOException {
    return codec.read(json);
  }

  @Override
  public byte[] write(T value) {
    return codec.toBytes(value);
  }
}
