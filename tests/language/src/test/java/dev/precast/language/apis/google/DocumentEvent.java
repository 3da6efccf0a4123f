package dev.precast.language.apis.google;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Tagging;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A change to a document in Firestore. */
@JsonModel
interface DocumentEvent {
  @Nullable Document value();

  @Nullable Document oldValue();

  @Nullable Mask updateMask();

  @JsonModel
  interface Document {
    @Nullable String name();

    Map<String, Value> fields();

    @Nullable Instant createTime();

    @Nullable Instant updateTime();
  }

  @JsonModel
  interface Mask {
    List<String> fieldPaths();
  }

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Value {}

  @JsonScalar
  @JsonTag("nullValue")
  record NullValue(Optional<Null> value) implements Value {}

  /** Protobuf's enum, whose constant is usually written as null. */
  enum Null {
    NULL_VALUE
  }

  @JsonScalar
  @JsonTag("booleanValue")
  record BooleanValue(boolean value) implements Value {}

  @JsonScalar
  @JsonTag("integerValue")
  record IntegerValue(@JsonQuoted long value) implements Value {}

  @JsonScalar
  @JsonTag("doubleValue")
  record DoubleValue(double value) implements Value {}

  @JsonScalar
  @JsonTag("timestampValue")
  record TimestampValue(Instant value) implements Value {}

  @JsonScalar
  @JsonTag("stringValue")
  record StringValue(String value) implements Value {}

  @JsonScalar
  @JsonTag("bytesValue")
  record BytesValue(String base64) implements Value {}

  @JsonScalar
  @JsonTag("referenceValue")
  record ReferenceValue(String path) implements Value {}

  @JsonModel
  @JsonTag("geoPointValue")
  record GeoPointValue(double latitude, double longitude) implements Value {}

  @JsonModel
  @JsonTag("arrayValue")
  record ArrayValue(List<Value> values) implements Value {}

  @JsonModel
  @JsonTag("mapValue")
  record MapValue(Map<String, Value> fields) implements Value {}
}
