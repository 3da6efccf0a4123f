package dev.precast.input.model;

import dev.precast.JsonValue;
import dev.precast.Patch;
import dev.precast.annotation.EpochMillis;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import dev.precast.annotation.Unknown;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A model with every kind of member. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface Sample {
  long putCode();

  @JsonMember(aliases = "title")
  String displayName();

  @Nullable Integer count();

  @Nullable Byte small();

  @Nullable Boolean flag();

  @Nullable Double ratio();

  @Nullable Float weight();

  @Nullable Character initial();

  @Nullable BigInteger big();

  @Nullable BigDecimal exact();

  byte @Nullable [] bytes();

  int @Nullable [] numbers();

  @Nullable Colour colour();

  @Nullable UUID uuid();

  @Nullable URI link();

  @Nullable Instant seen();

  @Nullable LocalDate day();

  @Nullable Duration length();

  @JsonWrapped
  @EpochMillis
  @Nullable Instant created();

  @JsonMember("größe/😀")
  Optional<String> unusualName();

  Patch<String> aNameThatIsLongerThanThreeWordsOfMemory();

  @OneOrMany
  List<String> tags();

  Set<Key> keys();

  Map<Integer, List<@Nullable Long>> byNumber();

  Map<Key, Colour> byKey();

  @IdentifierMap
  Map<String, List<String>> identifiers();

  List<Shape> shapes();

  List<Link> links();

  @Nullable Placed placed();

  @Nullable Strict strict();

  @Nullable Sample next();

  @JsonExtras
  Map<String, JsonValue> extras();

  enum Colour {
    RED,
    GREEN
  }

  @JsonScalar
  record Key(String value) {}

  @JsonModel
  interface Link {
    @JsonShorthand
    String href();

    @Nullable String title();
  }

  @JsonModel
  record Point(int x, int y) {
    @JsonCheck
    void check() {
      if (x < 0) {
        throw new IllegalArgumentException("x is negative");
      }
    }
  }

  @JsonModel
  interface Placed {
    String label();

    @JsonFlatten
    Point point();
  }

  @JsonModel(unknown = Unknown.REJECT)
  record Strict(String firstName) {}
}
