package dev.precast.language.random;

import static dev.precast.language.random.Sample.ABSENT;
import static dev.precast.language.random.Sample.NULL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.precast.language.random.Type.Holder;
import dev.precast.language.random.Type.Holding;
import dev.precast.language.random.Type.Leaf;
import java.util.ArrayList;
import java.util.List;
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
    DEFAULT
  }

  final String name;
  final Type type;
  final Presence presence;
  final List<String> annotations = new ArrayList<>();
  String jsonName;
  @Nullable String alias;
  @Nullable String wrapper;
  @Nullable Sample fallback;
  boolean unboxed;
  boolean mustAppear;
  boolean flattened;

  Member(String name, Type type, Presence presence) {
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
    String head = String.join(" ", annotations) + " ";
    if (fallback != null) {
      return head
          + "@JsonDefault default %s %s() { return %s; }"
              .formatted(declared, name, fallback.java());
    }
    return head + declared + " " + name + (inRecord ? "" : "();");
  }

  /** Returns the builder's call, if any, and the JSON of the member's value. */
  Sample sample(Type bound, boolean inRecord, Dice dice, int room) {
    String call = "." + name + "(#)";
    if (presence != Presence.REQUIRED && (room <= 0 || dice.oneIn(3))) {
      return withoutValue(inRecord, dice);
    }
    Sample value = bound.sample(dice, room).map(this::wrap);
    return switch (presence) {
      case PATCH -> value.withJava("Patch.<" + bound.plain() + ">of(#)").withJava(call);
      case OPTIONAL ->
          (dice.oneIn(2) ? value : value.withJava("Optional.<" + bound.plain() + ">of(#)"))
              .withJava(call);
      default -> value.withJava(call);
    };
  }

  private Sample withoutValue(boolean inRecord, Dice dice) {
    if (flattened || (presence == Presence.PATCH && dice.oneIn(2))) {
      return Sample.of("", ABSENT);
    }
    JsonNode given =
        wrapper == null
            ? NULL
            : dice.pick(List.of(NULL, wrap(NULL), JsonNodeFactory.instance.objectNode()));
    if (presence == Presence.PATCH) {
      return new Sample("." + name + "(Patch.ofNull())", NULL, given, inRecord ? NULL : given);
    }
    if (!mustAppear && dice.oneIn(2)) {
      given = ABSENT;
    }
    JsonNode built = mustAppear ? NULL : ABSENT;
    if (presence == Presence.COLLECTION && (inRecord || mustAppear)) {
      built = wrap(type.sample(dice, 0).built());
    }
    return new Sample("", built, given, inRecord ? built : given);
  }

  private JsonNode wrap(JsonNode value) {
    return wrapper == null ? value : JsonNodeFactory.instance.objectNode().set(wrapper, value);
  }
}
