package dev.precast.language.random;

import static java.util.stream.Collectors.joining;

import dev.precast.language.random.Member.Presence;
import dev.precast.language.random.Type.Holder;
import dev.precast.language.random.Type.Holding;
import dev.precast.language.random.Type.Leaf;
import dev.precast.language.random.Type.MapOf;
import dev.precast.language.random.Type.Parent;
import dev.precast.language.random.Type.Reference;
import dev.precast.language.random.Type.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A few random models that use each other, and so make up one package. */
final class Models {
  private static final List<String> TYPE_NAMES =
      List.of(
          "Name", "Names", "Input", "Output", "Values", "Impl", "Codec", "Builder", "Lazy", "Keys");
  private static final List<String> MEMBER_NAMES =
      List.of(
          "in", "out", "seen", "value", "source", "from", "java", "dev", "hash", "draft", "yield");

  final List<Model> models = new ArrayList<>();
  final List<Parent> parents = new ArrayList<>();

  /** Whether values compare as they should: a record compares its arrays by identity. */
  boolean hasEquality = true;

  private final Dice dice;
  private final boolean forJava8;
  private final Set<String> names = new HashSet<>();
  private final Set<Model> flattened = new HashSet<>();

  Models(Dice dice, boolean forJava8) {
    this.dice = dice;
    this.forJava8 = forJava8;
    while (models.size() < 5) {
      if (dice.oneIn(4)) {
        String name = "Top" + parents.size();
        boolean sealed = !forJava8 && dice.oneIn(2);
        parents.add(new Parent(name, List.of(model(name, sealed), model(name, sealed))));
      } else {
        model("", false);
      }
    }
  }

  List<String> sources() {
    List<String> sources = new ArrayList<>(List.of(Leaves.SOURCE));
    models.forEach(model -> sources.addAll(model.sources()));
    for (Parent parent : parents) {
      List<String> subtypes = parent.subtypes().stream().map(model -> model.name).toList();
      String head = "@JsonSubtypes(discriminator = \"" + Model.DISCRIMINATOR + "\"";
      sources.add(
          parent.subtypes().get(0).hasSealedParent
              ? "%s) sealed interface %s permits %s {}"
                  .formatted(head, parent.source(), String.join(", ", subtypes))
              : "%s, value = {%s}) interface %s {}"
                  .formatted(
                      head,
                      subtypes.stream().map(name -> name + ".class").collect(joining(", ")),
                      parent.source()));
    }
    return sources;
  }

  private String fresh(List<String> awkward, String stem) {
    String name = dice.pick(awkward);
    name = dice.oneIn(2) && !names.contains(name) ? name : stem + names.size();
    names.add(name);
    return name;
  }

  private Model model(String parent, boolean sealed) {
    Model model =
        new Model(
            fresh(TYPE_NAMES, "Model"),
            !forJava8 && dice.oneIn(2),
            parent.isEmpty() && dice.oneIn(4));
    model.parent = parent.isEmpty() ? null : parent;
    model.hasSealedParent = sealed;
    model.naming = dice.pick(List.of("AS_DECLARED", "KEBAB_CASE", "SNAKE_CASE", "PASCAL_CASE"));
    model.hasExtras = dice.oneIn(3);
    model.rejectsUnknown = !model.hasExtras && dice.oneIn(3);
    model.hasShorthand = parent.isEmpty() && dice.oneIn(6);
    if (model.hasShorthand) {
      Member member = named(model, dice.pick(Leaves.SCALARS), Presence.REQUIRED);
      member.annotations.add("@JsonShorthand");
      model.members.add(member);
    }
    for (int count = dice.oneIn(12) ? 28 + dice.below(10) : dice.below(8); count > 0; count--) {
      model.members.add(member(model));
    }
    model.inherited = model.isRecord ? 0 : dice.below(model.members.size() + 1);
    models.add(model);
    return model;
  }

  private Member member(Model model) {
    List<Model> flat = models.stream().filter(this::canFlatten).toList();
    if (!flat.isEmpty() && !model.hasShorthand && dice.oneIn(8)) {
      return flatten(dice.pick(flat));
    }
    Presence presence = dice.pick(List.of(Presence.values()));
    if ((presence == Presence.DEFAULT && (model.isRecord || model.isGeneric))
        || (presence == Presence.REQUIRED && model.hasShorthand)) {
      presence = Presence.NULLABLE;
    }
    Type type = memberType(model, presence);
    Member member = named(model, type, presence);
    if (type instanceof Holding list && list.holder() == Holder.ONE_OR_MANY) {
      member.annotations.add("@OneOrMany");
    } else if (type instanceof MapOf map
        && map.value() instanceof Holding list
        && list.holder() == Holder.ONE_OR_MANY) {
      member.annotations.add("@IdentifierMap");
    }
    if (dice.oneIn(4)) {
      member.wrapper = dice.text();
      member.annotations.add("@JsonWrapped(" + Leaves.literal(member.wrapper) + ")");
    }
    if (presence == Presence.DEFAULT) {
      member.fallback = type.sample(dice, 1);
    }
    hasEquality &= !(model.isRecord && type.hasArray());
    return member;
  }

  /** Each model is flattened once at most, so that no name comes twice into one object. */
  private boolean canFlatten(Model model) {
    return model.parent == null
        && !model.hasExtras
        && !model.hasShorthand
        && !model.isGeneric
        && !flattened.contains(model);
  }

  private Member flatten(Model inner) {
    flattened.add(inner);
    boolean showsItself =
        inner.members.stream()
            .anyMatch(member -> member.presence == Presence.REQUIRED && !member.flattened);
    Presence presence =
        showsItself
            ? dice.pick(List.of(Presence.REQUIRED, Presence.NULLABLE, Presence.OPTIONAL))
            : Presence.REQUIRED;
    Member member =
        new Member(fresh(MEMBER_NAMES, "flat"), new Reference(inner, List.of()), presence);
    member.flattened = true;
    member.annotations.add("@JsonFlatten");
    return member;
  }

  private Member named(Model model, Type type, Presence presence) {
    Member member = new Member(fresh(MEMBER_NAMES, "homeURLText"), type, presence);
    member.unboxed = !dice.oneIn(3);
    member.jsonName =
        switch (model.naming) {
          case "KEBAB_CASE" -> member.name.replace("URLText", "-url-text");
          case "SNAKE_CASE" -> member.name.replace("URLText", "_url_text");
          case "PASCAL_CASE" ->
              Character.toUpperCase(member.name.charAt(0)) + member.name.substring(1);
          default -> member.name;
        };
    if (dice.oneIn(3)) {
      member.jsonName = dice.text() + ":" + member.name;
      member.alias = member.name + ":" + dice.text() + "!";
      member.mustAppear =
          !model.hasShorthand
              && presence != Presence.PATCH
              && presence != Presence.DEFAULT
              && dice.oneIn(2);
      member.annotations.add(
          "@JsonMember(value = %s, aliases = %s, required = %b)"
              .formatted(
                  Leaves.literal(member.jsonName),
                  Leaves.literal(member.alias),
                  member.mustAppear));
    }
    leaves(type).map(Leaf::annotation).distinct().forEach(member.annotations::add);
    return member;
  }

  private static Stream<Leaf> leaves(Type type) {
    return type.all().filter(Leaf.class::isInstance).map(Leaf.class::cast);
  }

  private Type memberType(Model model, Presence presence) {
    while (true) {
      boolean recursive = presence != Presence.REQUIRED && presence != Presence.DEFAULT;
      Type type = type(model, recursive, dice.below(4));
      if (dice.oneIn(6) && !isJsonArray(type)) {
        type = new Holding(Holder.ONE_OR_MANY, type);
        type = dice.oneIn(2) ? type : new MapOf(dice.pick(Leaves.KEYS), type);
      }
      boolean isCollection = type.source().matches("(List|Set|Map)<.*");
      if (isCollection ? presence != Presence.REQUIRED : presence != Presence.COLLECTION) {
        return type;
      }
    }
  }

  private static boolean isJsonArray(Type type) {
    return type instanceof Holding || type instanceof Variable;
  }

  /** Returns a type that does not admit null itself. */
  private Type type(Model model, boolean recursive, int depth) {
    if (depth == 0) {
      return simple(model, recursive);
    }
    Type content = type(model, recursive, depth - 1);
    List<Model> generic = models.stream().filter(other -> other.isGeneric).toList();
    // A set or an optional compares arrays by identity, and a type argument could be one.
    boolean comparable = !content.hasArray() && content.all().noneMatch(Variable.class::isInstance);
    if (!generic.isEmpty() && dice.oneIn(4)) {
      hasEquality &= forJava8 || !content.hasArray();
      return new Reference(dice.pick(generic), List.of(content));
    } else if (content instanceof Leaf leaf && !leaf.unboxed().equals("byte") && dice.oneIn(6)) {
      return new Holding(Holder.PRIMITIVE_ARRAY, leaf);
    } else if (dice.oneIn(4)) {
      content =
          new Holding(comparable && dice.oneIn(2) ? Holder.OPTIONAL : Holder.NULLABLE, content);
    }
    boolean reifiable =
        !content.source().contains("<") && content.all().noneMatch(Variable.class::isInstance);
    return switch (dice.below(5)) {
      case 0 -> new MapOf(dice.pick(Leaves.KEYS), content);
      case 1 -> new Holding(comparable ? Holder.SET : Holder.LIST, content);
      case 2 -> new Holding(reifiable ? Holder.ARRAY : Holder.LIST, content);
      case 3 -> new Holding(Holder.WILDCARD_LIST, content);
      default -> new Holding(Holder.LIST, content);
    };
  }

  private Type simple(Model model, boolean recursive) {
    List<Type> declared = new ArrayList<>(parents);
    models.stream()
        .filter(other -> !other.isGeneric && other.members.size() < 10)
        .forEach(other -> declared.add(new Reference(other, List.of())));
    if (recursive) {
      declared.add(new Reference(model, model.isGeneric ? List.of(new Variable()) : List.of()));
    }
    if (model.isGeneric && dice.oneIn(3)) {
      return new Variable();
    } else if (!declared.isEmpty() && dice.oneIn(4)) {
      return dice.pick(declared);
    }
    return dice.oneIn(10)
        ? dice.pick(List.of(Leaves.BYTES, Leaves.TREE))
        : dice.pick(Leaves.SCALARS);
  }
}
