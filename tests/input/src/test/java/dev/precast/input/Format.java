package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.input.model.ArticleJson;
import dev.precast.input.model.SampleJson;
import dev.precast.jsonapi.JsonApi;
import dev.precast.orcid.PersonJson;
import dev.precast.testing.Shared;
import java.nio.file.Path;

/** Each kind of codec, with a document of ours that it writes back unchanged. */
public enum Format {
  TREE(JsonValue.CODEC, "Model/sample.json"),
  MODEL(SampleJson.CODEC, "Model/sample.json"),
  ORCID(PersonJson.CODEC, "Orcid/person.json"),
  GEDCOMX(GedcomxJson.CODEC, "Gedcomx/family.json"),
  UNTYPED_JSONAPI(JsonApi.UNTYPED, "JsonApi/compound.json"),
  TYPED_JSONAPI(ArticleJson.MANY, "JsonApi/compound.json");

  @SuppressWarnings("ImmutableEnumChecker") // Codecs are immutable.
  final JsonCodec<?> codec;

  private final String seed;

  Format(JsonCodec<?> codec, String seed) {
    this.codec = codec;
    this.seed = seed;
  }

  /** Returns the folder that has a folder of seeds for each fuzz target. */
  public static Path seeds() {
    return Shared.projectRoot().resolve("tests/input/src/test/resources/seeds");
  }

  byte[] bytes() {
    return Shared.bytes(seeds().resolve(seed));
  }

  String text() {
    return new String(bytes(), UTF_8);
  }

  /** Reads a document and writes it again. */
  byte[] rewrite(byte[] json) {
    return rewrite(codec, json);
  }

  private static <T> byte[] rewrite(JsonCodec<T> codec, byte[] json) {
    return codec.toBytes(codec.read(json));
  }
}
