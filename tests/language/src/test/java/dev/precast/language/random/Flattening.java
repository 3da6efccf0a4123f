package dev.precast.language.random;

import dev.precast.language.random.Member.Presence;
import dev.precast.language.random.Type.Reference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws flattened members. A type is flattened once at most, so that no name comes twice. */
final class Flattening {
  private final Dice dice;
  private final Names names;
  private final Types types;

  Flattening(Dice dice, Names names, Types types) {
    this.dice = dice;
    this.names = names;
    this.types = types;
  }

  Optional<Member> into(Model outer) {
    boolean mindsUnknown = outer.hasExtras || outer.rejectsUnknown();
    List<Type> candidates =
        Stream.<Type>concat(
                types.parents.stream().filter(parent -> parent.parent == null),
                types.models.stream().filter(model -> model.parent == null).map(Reference::new))
            .filter(type -> declaration(type).host == null && isFlat(type))
            .filter(type -> !mindsUnknown || !hidesChoice(type))
            .toList();
    return candidates.isEmpty()
        ? Optional.empty()
        : Optional.of(member(outer, dice.pick(candidates)));
  }

  private Member member(Model outer, Type type) {
    declaration(type).host = outer;
    boolean showsItself =
        type instanceof Parent parent
            ? !parent.takesAnyObject
            : ((Reference) type).model().requiresMember();
    Presence presence =
        showsItself
            ? dice.pick(List.of(Presence.REQUIRED, Presence.NULLABLE, Presence.OPTIONAL))
            : Presence.REQUIRED;
    Member member = new Member(Naming.AS_DECLARED.spell(names.member()), type, presence);
    member.flattened = true;
    member.annotations.add("@JsonFlatten");
    if (type instanceof Parent) {
      member.features.add(Feature.FLATTENED_PARENT);
    }
    return member;
  }

  private static Declaration declaration(Type type) {
    return type instanceof Parent parent ? parent : ((Reference) type).model();
  }

  private static boolean isFlat(Type type) {
    if (type instanceof Reference reference) {
      Model model = reference.model();
      return !model.hasExtras && !model.hasShorthand && !model.isGeneric && !model.isTuple;
    }
    return type instanceof Parent parent && parent.unwrapped().allMatch(Flattening::isFlat);
  }

  /** Returns whether a further parent has its members in the same object. */
  private static boolean hidesChoice(Type type) {
    Stream<Type> inner =
        type instanceof Parent parent
            ? parent.unwrapped()
            : ((Reference) type)
                .model().members.stream().filter(each -> each.flattened).map(each -> each.type);
    return inner.anyMatch(each -> each instanceof Parent || hidesChoice(each));
  }
}
