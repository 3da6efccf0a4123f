package dev.precast.language.random;

import static dev.precast.language.random.Sample.ABSENT;
import static dev.precast.language.random.Sample.NULL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.precast.language.random.Holding.Holder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One accessor or component of a random model. */
final class Member {
  /** The rows of the table of absent and null. */
  enum Presence {
    REQUIRED,
    COLLECTION,
    NULLABLE,
    OPTIONAL,
    PATCH,
    DEFAULT,
    CONSTANT
  }

  final Presence presence;
  final List<String> annotations = new ArrayList<>();

  /** What the member shows whenever it has a value. */
  final Set<Feature> features = EnumSet.noneOf(Feature.class);

  Type type;
  String accessor;

  /** The name of its setter, and the one in {@code toString}. */
  String name;

  String jsonName;
  @Nullable String alias;
  @Nullable String wrapper;
  @Nullable Sample fallback;
  @Nullable Literal constant;

  /** The empty values that are read as the member's null. */
  List<Empty> nulls = List.of();

  boolean unboxed;
  boolean mustAppear;
  boolean flattened;
  boolean isRedacted;

  Member(String name, Type type, Presence presence) {
    this.accessor = name;
    this.name = name;
    this.jsonName = name;
    this.type = type;
    this.presence = presence;
  }

  String declaration(boolean inRecord) {
    String declared =
        switch (presence) {
          case NULLABLE -> new Holding(Holder.NULLABLE, type).source();
          case OPTIONAL -> "Optional<" + type.source() + ">";
          case PATCH -> "Patch<" + type.source() + ">";
          default -> unboxed && type instanceof Leaf leaf ? leaf.unboxed() : type.source();
        };
    String head = String.join(" ", annotations) + (isRedacted ? " @Redacted " : " ");
    if (fallback != null) {
      return head
          + "@JsonDefault default %s %s() { return %s; }"
              .formatted(declared, accessor, fallback.java());
    }
    return head + declared + " " + accessor + (inRecord ? "" : "();");
  }

  /** Returns the builder's call, if any, and the JSON of the member's value. */
  Sample sample(Type bound, boolean inRecord, Dice dice, int room) {
    if (constant != null) {
      return constant.sample(dice).showing(features);
    } else if (presence != Presence.REQUIRED && (room <= 0 || dice.oneIn(3))) {
      return withoutValue(inRecord, dice);
    }
    Sample value = bound.sample(dice, room).showing(features);
    if (!inRecord && type instanceof Leaf leaf && leaf.isQuoted() && !value.given().isTextual()) {
      value = value.readAs(value.given(), value.given()).showing(Feature.BARE_WRITTEN_BACK);
    }
    if (presence == Presence.PATCH) {
      value = value.withJava("Patch.<" + bound.plain() + ">of(#)");
    } else if (presence == Presence.OPTIONAL && dice.oneIn(2)) {
      value = value.withJava("Optional.<" + bound.plain() + ">of(#)");
    }
    return value.map(this::wrap).withJava("." + name + "(#)");
  }

  /** Returns what is written if the member has no value but cannot be left out. */
  JsonNode placeholder() {
    if (presence != Presence.COLLECTION) {
      return NULL;
    }
    return wrap((type instanceof MapOf ? Empty.OBJECT : Empty.ARRAY).json());
  }

  private Sample withoutValue(boolean inRecord, Dice dice) {
    if (flattened || (presence == Presence.PATCH && dice.oneIn(2))) {
      return Sample.of("", ABSENT);
    }
    Sample value;
    if (presence == Presence.PATCH) {
      value = someNull(dice).withBuilt(NULL).withJava("." + name + "(Patch.ofNull())");
    } else {
      boolean isWritten = mustAppear || (inRecord && presence == Presence.COLLECTION);
      value = !mustAppear && dice.oneIn(3) ? Sample.of("", ABSENT) : someNull(dice);
      value = value.withBuilt(isWritten ? placeholder() : ABSENT);
    }
    return inRecord ? value.readAs(value.given(), value.built()) : value;
  }

  /** Returns a spelling of null, and what an interface writes after reading it. */
  private Sample someNull(Dice dice) {
    if (type.equals(Leaves.DATE) && !dice.oneIn(4)) {
      return Sample.of("", NULL)
          .readAs(wrap(Leaves.NO_DATE), wrap(NULL))
          .showing(Feature.NULL_FROM_CODEC);
    } else if (!nulls.isEmpty() && !dice.oneIn(4)) {
      boolean isInside = wrapper != null && !dice.oneIn(3);
      JsonNode empty = dice.pick(nulls).json();
      return Sample.of("", isInside ? wrap(empty) : empty)
          .showing(Feature.EMPTY_MEMBER)
          .showingIf(isInside, Feature.EMPTY_IN_WRAPPER)
          .showingIf(presence == Presence.DEFAULT, Feature.EMPTY_DEFAULT)
          .showingIf(presence == Presence.PATCH, Feature.EMPTY_PATCH);
    }
    return Sample.of(
        "", wrapper == null ? NULL : dice.pick(List.of(NULL, wrap(NULL), Empty.OBJECT.json())));
  }

  private JsonNode wrap(JsonNode value) {
    return wrapper == null ? value : JsonNodeFactory.instance.objectNode().set(wrapper, value);
  }
}
