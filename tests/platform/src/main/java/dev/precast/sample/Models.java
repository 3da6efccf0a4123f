package dev.precast.sample;

import dev.precast.JsonCodec;
import dev.precast.JsonReader;
import dev.precast.JsonValue;
import dev.precast.JsonWriter;
import dev.precast.Patch;
import dev.precast.annotation.IdentifierMap;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonCheck;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonShorthand;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Naming;
import dev.precast.annotation.OneOrMany;
import dev.precast.annotation.Unknown;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

final class Models {
  private Models() {}

  @JsonModel(naming = Naming.SNAKE_CASE)
  interface Order {
    Id id();

    @JsonMember(aliases = "n")
    int count();

    double weight();

    char grade();

    BigDecimal price();

    BigInteger serial();

    byte[] seal();

    int[] sizes();

    String[] labels();

    UUID token();

    URI home();

    Set<Colour> colours();

    Map<Colour, Long> byColour();

    Map<Id, List<@Nullable Float>> readings();

    Map<Integer, Boolean> flags();

    Patch<String> note();

    @JsonWrapped
    @Nullable String title();

    @IdentifierMap(singleValued = "main")
    Map<String, List<String>> identifiers();

    @OneOrMany
    List<Link> links();

    List<Shape> shapes();

    Page<Link> page();

    @JsonFlatten
    Place place();

    @JsonUsing(Hex.class)
    Integer mask();

    @JsonDefault
    default short priority() {
      return 3;
    }

    @JsonExtras
    Map<String, JsonValue> extras();

    @JsonCheck
    default void check() {
      if (count() < 0) {
        throw new IllegalArgumentException("The count is negative");
      }
    }
  }

  enum Colour {
    RED,
    @JsonMember("green")
    GREEN,
    @JsonFallback
    OTHER
  }

  @JsonScalar
  static final class Id {
    private final String value;

    private Id(String value) {
      this.value = value;
    }

    static Id of(String value) {
      return new Id(value);
    }

    String value() {
      return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Id && value.equals(((Id) other).value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public String toString() {
      return value;
    }
  }

  static final class Hex extends JsonCodec<Integer> {
    @Override
    public Integer read(JsonReader reader) throws IOException {
      return Integer.valueOf(reader.nextString(), 16);
    }

    @Override
    public void write(Integer value, JsonWriter writer) throws IOException {
      writer.value(Integer.toHexString(value));
    }
  }

  @JsonModel
  interface Link {
    @JsonShorthand
    String href();

    @Nullable String rel();
  }

  @JsonModel
  interface Place {
    String city();
  }

  @JsonModel(unknown = Unknown.REJECT)
  interface Page<T> {
    List<T> items();
  }

  @JsonSubtypes({Circle.class, Blob.class})
  interface Shape {}

  @JsonModel
  @JsonTag("circle")
  interface Circle extends Shape {
    double radius();
  }

  @JsonModel
  @JsonFallback
  interface Blob extends Shape {
    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonApiResource("articles")
  interface Article extends Resource {
    String title();

    ToOne<Author> author();
  }

  @JsonApiResource("people")
  interface Author extends Resource {
    String name();

    ToMany<Article> articles();
  }

  /** No app uses it, so a shrinker must drop it. */
  @JsonModel
  interface Unused {
    String neverRead();
  }
}
