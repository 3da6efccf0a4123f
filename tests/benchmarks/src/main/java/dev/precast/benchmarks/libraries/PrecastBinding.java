package dev.precast.benchmarks.libraries;

import dev.precast.JsonCodec;
import dev.precast.benchmarks.Workload;
import dev.precast.benchmarks.resources.HalfTransit_RoutePatternJson;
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

  /** Returns the binding of a workload's whole model, or of its half model. */
  public static Binding<?> of(Workload workload, boolean half) {
    return new PrecastBinding<>(codec(workload, half));
  }

  private static JsonCodec<?> codec(Workload workload, boolean half) {
    return switch (workload) {
      case MESSAGE ->
          half
              ? dev.precast.benchmarks.models.message.precasthalf.NoteJson.CODEC
              : dev.precast.benchmarks.models.message.precast.NoteJson.CODEC;
      case TEXT ->
          half
              ? dev.precast.benchmarks.models.text.precasthalf.FeedJson.CODEC
              : dev.precast.benchmarks.models.text.precast.FeedJson.CODEC;
      case CITM ->
          half
              ? dev.precast.benchmarks.models.citm.precasthalf.CatalogJson.CODEC
              : dev.precast.benchmarks.models.citm.precast.CatalogJson.CODEC;
      case CANADA ->
          half
              ? dev.precast.benchmarks.models.canada.precasthalf.FeatureCollectionJson.CODEC
              : dev.precast.benchmarks.models.canada.precast.FeatureCollectionJson.CODEC;
      case ORCID ->
          half
              ? dev.precast.benchmarks.models.orcid.precasthalf.PersonJson.CODEC
              : dev.precast.orcid.PersonJson.CODEC;
      case GEDCOMX ->
          half
              ? dev.precast.benchmarks.models.gedcomx.precasthalf.GedcomxJson.CODEC
              : dev.precast.gedcomx.GedcomxJson.CODEC;
      case JSONAPI -> half ? HalfTransit_RoutePatternJson.MANY : Transit_RoutePatternJson.MANY;
    };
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
