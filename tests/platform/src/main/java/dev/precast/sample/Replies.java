package dev.precast.sample;

import dev.precast.ConvertingCodec;
import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.annotation.EmptyAsNull;
import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFallback;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.JsonUsing;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Redacted;
import dev.precast.annotation.Tagging;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Models in the forms that other people's APIs have. */
final class Replies {
  private Replies() {}

  @JsonModel(naming = Naming.SNAKE_CASE, stripPrefixes = false)
  interface Reply {
    @JsonConstant("2.0")
    String version();

    @JsonConstant(value = "1.5", quoted = false)
    double revision();

    boolean isLocal();

    Map<Boolean, Status> statuses();

    @JsonQuoted
    long id();

    @JsonQuoted
    List<Double> ratios();

    @JsonQuoted
    @EmptyAsNull
    @Nullable Float price();

    @EmptyAsNull
    @Nullable Position position();

    @Redacted
    int pin();

    @JsonUsing(Boxing.class)
    Box<Position> box();

    List<Content> contents();

    List<Filter> filters();

    @JsonFlatten
    Frame frame();
  }

  @JsonEnum(naming = Naming.CAMEL_CASE)
  enum Status implements Content {
    DONE,
    IN_PROGRESS
  }

  @JsonTuple
  interface Position extends Content {
    int x();

    @Nullable Integer y();
  }

  @JsonSubtypes(
      value = {Status.class, Position.class, Text.class, Image.class},
      tagging = Tagging.NONE)
  interface Content {}

  @JsonModel
  interface Text extends Content {
    String text();
  }

  @JsonModel
  interface Image extends Content {
    byte[] image();
  }

  @JsonSubtypes(
      value = {Not.class, AnyFilter.class},
      tagging = Tagging.WRAPPER)
  interface Filter {}

  @JsonModel
  @JsonTag("not")
  interface Not extends Filter {
    Filter filter();
  }

  @JsonModel
  @JsonFallback
  interface AnyFilter extends Filter {
    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonSubtypes(
      value = {Hello.class, Plain.class},
      discriminator = "op")
  interface Frame {}

  @JsonModel
  @JsonTag(value = "10", quoted = false)
  interface Hello extends Frame {
    int interval();
  }

  @JsonModel
  @JsonFallback(untagged = true)
  interface Plain extends Frame {}

  static final class Box<T> {
    final T content;

    Box(T content) {
      this.content = content;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Box && content.equals(((Box<?>) other).content);
    }

    @Override
    public int hashCode() {
      return content.hashCode();
    }

    @Override
    public String toString() {
      return "Box of " + content;
    }
  }

  static final class Boxing<T> extends ConvertingCodec<T, Box<T>> {
    Boxing(JsonCodec<T> content) {
      super(content, Box::new, box -> box.content);
    }
  }
}
