package dev.precast.language.random;

import dev.precast.language.random.Holding.Holder;
import dev.precast.language.random.Member.Presence;
import dev.precast.language.random.Type.Reference;
import java.util.List;
import java.util.Optional;

/** Draws the members of models, with their names and annotations. */
final class Members {
  private final Dice dice;
  private final Names names;
  private final Types types;
  private final Flattening flattening;

  Members(Dice dice, Names names, Types types) {
    this.dice = dice;
    this.names = names;
    this.types = types;
    this.flattening = new Flattening(dice, names, types);
  }

  Member any(Model model) {
    boolean mayFlatten = !model.hasShorthand && !model.isTuple && dice.oneIn(6);
    return (mayFlatten ? flattening.into(model) : Optional.<Member>empty())
        .orElseGet(() -> withPresence(model, presence(model)));
  }

  Member shorthand(Model model) {
    Member member = named(model, dice.oneIn(10) ? Leaves.DATE : types.scalar(), Presence.REQUIRED);
    member.annotations.add("@JsonShorthand");
    return maybeRenamed(model, member);
  }

  /** Returns a required member whose JSON name other models may have too. */
  Member shared(Model model, String jsonName) {
    return renamed(named(model, types.scalar(), Presence.REQUIRED), jsonName);
  }

  Member sharedConstant(Model model, String jsonName, Literal value) {
    return renamed(constant(model, value), jsonName);
  }

  Member withPresence(Model model, Presence presence) {
    if (presence == Presence.CONSTANT) {
      return maybeRenamed(model, constant(model, Literal.of(dice.below(3), dice)));
    }
    Type type = type(model, presence);
    Member member = maybeRenamed(model, named(model, type, presence));
    if (isOneOrMany(type)) {
      member.annotations.add("@OneOrMany");
    } else if (type instanceof MapOf map && isOneOrMany(map.value())) {
      member.annotations.add("@IdentifierMap");
    }
    if (dice.oneIn(4)) {
      member.wrapper = dice.text();
      member.annotations.add("@JsonWrapped(" + Leaves.literal(member.wrapper) + ")");
    }
    if (presence == Presence.DEFAULT) {
      member.fallback = type.sample(dice, 1);
    }
    member.isRedacted = dice.oneIn(10);
    if (type.all().anyMatch(part -> part instanceof Reference to && to.model() == model)) {
      member.features.add(Feature.RECURSIVE_MODEL);
    } else if (type.all().anyMatch(part -> part.equals(model.parent))) {
      member.features.add(Feature.RECURSIVE_PARENT);
    }
    return member;
  }

  /** Adds {@code @EmptyAsNull} if it has a use. The models in the type must be complete. */
  static void readEmptyAsNull(Member member) {
    if (member.flattened
        || member.constant != null
        || member.type.all().anyMatch(Leaves.EMPTY_URI::equals)) {
      return;
    }
    member.type = member.type.withEmptyAsNull();
    member.nulls = member.presence == Presence.REQUIRED ? List.of() : Empty.nullsOf(member.type);
    if (!member.nulls.isEmpty()
        || member.type.all().anyMatch(part -> part instanceof Holding h && !h.nulls().isEmpty())) {
      member.annotations.add("@EmptyAsNull");
    }
  }

  private Presence presence(Model model) {
    Presence presence = dice.pick(List.of(Presence.values()));
    boolean isAllowed =
        switch (presence) {
          case DEFAULT -> !model.isRecord && !model.isGeneric;
          case REQUIRED, CONSTANT -> !model.hasShorthand;
          case PATCH -> !model.isTuple;
          default -> true;
        };
    return isAllowed ? presence : Presence.NULLABLE;
  }

  private Type type(Model model, Presence presence) {
    while (true) {
      Type type =
          types.member(model, presence != Presence.REQUIRED && presence != Presence.DEFAULT);
      boolean isCollection =
          type instanceof MapOf || (type instanceof Holding holding && !holding.isJavaArray());
      if (isCollection ? presence != Presence.REQUIRED : presence != Presence.COLLECTION) {
        return type;
      }
    }
  }

  private static boolean isOneOrMany(Type type) {
    return type instanceof Holding list && list.holder() == Holder.ONE_OR_MANY;
  }

  private Member constant(Model model, Literal value) {
    Member member = named(model, value.type(dice), Presence.CONSTANT);
    member.constant = value;
    member.annotations.add("@JsonConstant(" + value.source() + ")");
    member.features.add(Feature.CONSTANT);
    return member;
  }

  private Member named(Model model, Type type, Presence presence) {
    List<String> words = names.member();
    Member member = new Member(Naming.AS_DECLARED.spell(words), type, presence);
    member.unboxed = !dice.oneIn(3);
    member.annotations.addAll(type.annotations());
    Spellings.spell(model, member, words, dice);
    return member;
  }

  private Member maybeRenamed(Model model, Member member) {
    if (model.isTuple || !dice.oneIn(4)) {
      return member;
    }
    member.alias = member.name + ":" + dice.text() + "!";
    member.mustAppear =
        !model.hasShorthand
            && member.presence != Presence.PATCH
            && member.presence != Presence.DEFAULT
            && dice.oneIn(2);
    return renamed(member, dice.text() + ":" + member.name);
  }

  private static Member renamed(Member member, String jsonName) {
    member.jsonName = jsonName;
    member.features.removeAll(Spellings.OF_JSON_NAMES);
    member.annotations.add(
        "@JsonMember(value = %s, aliases = {%s}, required = %b)"
            .formatted(
                Leaves.literal(jsonName),
                member.alias == null ? "" : Leaves.literal(member.alias),
                member.mustAppear));
    return member;
  }
}
