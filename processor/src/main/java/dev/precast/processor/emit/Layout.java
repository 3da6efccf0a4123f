package dev.precast.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Construction;
import dev.precast.processor.model.Declaration;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Presence;
import dev.precast.processor.model.ResourceDefinition;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.Tag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** How a model's members map to variables and bits, and what its emitters share about those. */
final class Layout {
  /** A method's frame grows with its members, and the default depth must fit a small stack. */
  private static final int MEMBERS_PER_RECURSIVE_METHOD = 6;

  final Model model;
  final ShapeCode code;
  final Symbols symbols;

  /** In declared order. */
  final List<Slot> all = new ArrayList<>();

  /** The same without the constants, which have a bit but no variable. */
  final List<Slot> slots;

  /** In the order of their bits: first those that have a JSON name, in the order of the names. */
  final List<Slot> byBit;

  /** The names of the ints that hold the bits. */
  final List<String> words = new ArrayList<>();

  /** Set if the value was read from a bare scalar. */
  final Optional<Slot.Bit> bare;

  /** Set if the value was read without the tag that it would otherwise write. */
  final Optional<Slot.Bit> untagged;

  final FlattenedChoices flattenedChoices = new FlattenedChoices(this);

  /** The codec's constant that lists the JSON names. */
  final String names;

  /** Set if the model is the attributes of a JSON:API resource. */
  final Optional<EnvelopeCode> envelope;

  /** The first bit that is still free for a form. */
  private int nextForm;

  Layout(Model model, Optional<ResourceDefinition.Concrete> resource) {
    this.model = model;
    this.code = new ShapeCode(model.declaration(), model.isConstructed());
    this.symbols = code.symbols;
    this.names = symbols.constant("names");
    List<String> variables =
        model.members().stream().map(member -> symbols.variable(member.name())).toList();
    this.envelope = resource.map(concrete -> new EnvelopeCode(symbols, concrete));
    int nextNamed = 0;
    int nextUnnamed = (int) model.members().stream().filter(Member::isNamed).count();
    this.nextForm = (model.members().size() + 1) & -2;
    // A record or class has nowhere to remember a form.
    boolean remembers = !model.isConstructed();
    for (Member member : model.members()) {
      Shape shape = member.shape();
      boolean hasWrapper =
          shape instanceof Shape.Wrapped wrapped && (!member.isRequired() || wrapped.orBare());
      boolean hasForms =
          !member.isConstant() && (Slot.takesEmpty(shape) || !shape.unquoted().equals(shape));
      all.add(
          new Slot(
              member,
              variables.get(all.size()),
              bits(member.isNamed() ? nextNamed++ : nextUnnamed++, 1),
              remembers && hasWrapper ? form(2) : null,
              remembers && hasForms ? form(3) : null,
              remembers && Slot.isQuotedSeconds(shape) ? form(4) : null));
    }
    this.slots = all.stream().filter(slot -> !slot.member().isConstant()).toList();
    this.bare = model.first(Role.SHORTHAND).filter(member -> remembers).map(member -> form(1));
    this.untagged =
        Optional.ofNullable(model.tag())
            .filter(
                tag ->
                    remembers
                        && tag.takesUntagged()
                        && tag.isWritten()
                        && !declares(tag.discriminator()))
            .map(tag -> form(1));
    this.byBit =
        all.stream().sorted(Comparator.comparing(slot -> !slot.member().isNamed())).toList();
  }

  /** Takes the next free bits that are all in one word. */
  private Slot.Bit form(int width) {
    int index = nextForm % 32 + width > 32 ? (nextForm + 31) & -32 : nextForm;
    nextForm = index + width;
    return bits(index, width);
  }

  private Slot.Bit bits(int index, int width) {
    while (words.size() <= index / 32) {
      words.add(symbols.variable(words.isEmpty() ? "seen" : "seen" + (words.size() + 1)));
    }
    return new Slot.Bit(words.get(index / 32), index % 32, width);
  }

  /**
   * Returns whether there are too many members for one method, or for a constructor's parameters.
   * Such a model is read into its builder, and so is one that waits for its envelope.
   */
  boolean isLarge() {
    return all.size() > membersPerMethod() || waitsForEnvelope();
  }

  /** Returns whether it is a resource whose constructor takes what may follow the attributes. */
  boolean waitsForEnvelope() {
    return envelope.isPresent() && model.isConstructed();
  }

  private int membersPerMethod() {
    return model.isRecursive() ? MEMBERS_PER_RECURSIVE_METHOD : Code.MEMBERS_PER_METHOD;
  }

  /** Splits slots into as many as one method deals with. */
  List<List<Slot>> chunks(List<Slot> some) {
    List<List<Slot>> chunks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= some.size(); end++) {
      if (end == some.size()
          || end - start == membersPerMethod()
          || needsOwnMethod(some.get(end - 1))
          || needsOwnMethod(some.get(end))) {
        chunks.add(some.subList(start, end));
        start = end;
      }
    }
    return chunks;
  }

  /**
   * A custom codec puts several more frames on the stack for each level of a recursive model, so
   * the frame that calls it has to be as small as can be.
   */
  private boolean needsOwnMethod(Slot slot) {
    return isLarge()
        && model.isRecursive()
        && slot.member().shape().any(Shape.Custom.class::isInstance);
  }

  /** Returns the words that an implementation keeps: none if they could only ever be the same. */
  List<String> keptWords() {
    boolean varies =
        bare.isPresent()
            || untagged.isPresent()
            || slots.stream().anyMatch(slot -> !slot.forms().isEmpty())
            || slots.stream()
                .anyMatch(
                    slot -> !slot.member().isRequired() && slot.member().role() != Role.EXTRAS);
    return varies ? words : List.of();
  }

  /** Returns the builder's type, by its full name if the model has a nested type that hides it. */
  TypeName builderInsideImplementation() {
    Declaration declaration = model.declaration();
    boolean hidden = declaration.inheritedNames().contains(symbols.builder.simpleName());
    return declaration.withVariables(
        hidden ? ClassName.get("", symbols.builder.canonicalName()) : symbols.builder);
  }

  FieldSpec wordField(String word, Modifier... modifiers) {
    FieldSpec.Builder field = FieldSpec.builder(int.class, word, modifiers);
    if (word.equals(words.get(0))) {
      field.addJavadoc(
          "Bits for the members that were read or set, and for the forms they came in.\n");
    }
    return field.build();
  }

  List<Slot> slots(Role role) {
    return slots.stream().filter(slot -> slot.member().role() == role).toList();
  }

  Optional<Slot> extras() {
    return slots(Role.EXTRAS).stream().findFirst();
  }

  List<Slot> named() {
    return all.stream().filter(slot -> slot.member().isNamed()).toList();
  }

  /** Returns a subtype's tag, unless a fallback keeps the tag in a member or its extras. */
  Optional<Tag> ownTag() {
    return Optional.ofNullable(model.tag())
        .filter(tag -> !tag.isFallback() || (extras().isEmpty() && !declares(tag.discriminator())));
  }

  boolean declares(String jsonName) {
    return model.members().stream().anyMatch(member -> member.jsonNames().contains(jsonName));
  }

  /** Returns every JSON name, so ordered that a member's bit is also the position of its name. */
  List<String> jsonNames() {
    if (model.isTuple()) {
      return List.of();
    }
    List<String> texts = new ArrayList<>();
    named().forEach(slot -> texts.add(slot.member().jsonNames().get(0)));
    all.forEach(
        slot ->
            slot.member().jsonNames().stream()
                .skip(slot.member().isNamed() ? 1 : 0)
                .forEach(texts::add));
    ownTag().ifPresent(tag -> texts.add(tag.discriminator()));
    return texts;
  }

  /** Returns a word's bits of the members that pass a test. */
  int mask(String word, Predicate<Member> test) {
    return all.stream()
        .filter(slot -> slot.seen().word().equals(word) && test.test(slot.member()))
        .mapToInt(slot -> slot.seen().mask())
        .sum();
  }

  /**
   * Returns the code that throws {@code error}, with the bits added to its arguments, if any is
   * unseen.
   */
  CodeBlock require(Predicate<Member> test, String owner, CodeBlock error) {
    List<CodeBlock> conditions = new ArrayList<>();
    List<CodeBlock> unseen = new ArrayList<>();
    for (String word : words) {
      int mask = mask(word, test);
      unseen.add(CodeBlock.of("~$L$N & $L", owner, word, Code.hex(mask)));
      if (mask != 0) {
        conditions.add(CodeBlock.of("($L) != 0", unseen.get(unseen.size() - 1)));
      }
    }
    if (conditions.isEmpty()) {
      return CodeBlock.of("");
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", CodeBlock.join(conditions, "$W|| "))
        .addStatement("throw $L,$W$L)", error, Code.list(unseen.stream()))
        .endControlFlow()
        .build();
  }

  /**
   * Returns the methods to call on a new value. A resource's defaults are among them: they may use
   * its envelope, which is not complete when its constructor runs.
   */
  List<String> finishingCalls() {
    Stream<String> defaults =
        model.members().stream()
            .filter(member -> envelope.isPresent() && member.presence() == Presence.DEFAULT)
            .map(Member::accessor);
    return Stream.concat(defaults, model.checks().stream()).toList();
  }

  /** Returns the code that makes a value from the slots of an owner, calls these and returns it. */
  CodeBlock finish(String owner, List<String> calls) {
    Construction construction = model.construction();
    CodeBlock value =
        construction != null
            ? ConstructorCall.of(this, construction, owner)
            : newImplementation(owner);
    CodeBlock.Builder body = initializeInterfaces();
    if (calls.isEmpty()) {
      return body.addStatement("return $L", value).build();
    }
    String result = symbols.local("result");
    body.addStatement("$T $N = $L", model.declaration().type(), result, value);
    calls.forEach(call -> body.addStatement("$N.$N()", result, call));
    return body.addStatement("return $N", result).build();
  }

  private CodeBlock newImplementation(String owner) {
    CodeBlock arguments =
        isLarge()
            ? CodeBlock.of("$L", owner.isEmpty() ? "this" : owner.substring(0, owner.length() - 1))
            : Code.list(
                Stream.concat(
                    slots.stream().map(slot -> slot.in(owner)),
                    keptWords().stream().map(word -> CodeBlock.of("$L$N", owner, word))));
    if (envelope.isPresent()) {
      arguments =
          CodeBlock.of(
              arguments.isEmpty() ? "$N$L" : "$N,$W$L", envelope.get().variable, arguments);
    }
    return CodeBlock.of("new $T$L($L)", symbols.implementation, symbols.diamond(), arguments);
  }

  /**
   * The JVM initializes these interfaces while it holds the implementation's lock. If a constant of
   * theirs is a built value, another thread may hold theirs and wait for that one.
   */
  private CodeBlock.Builder initializeInterfaces() {
    CodeBlock.Builder body = CodeBlock.builder();
    for (Declaration.Constant constant : model.declaration().computedConstants()) {
      if (body.isEmpty()) {
        body.add(
            "// Initializes the interface before its implementation, or two threads could deadlock.\n");
      }
      body.addStatement(
          "$T $N = $T.$N",
          Object.class,
          symbols.variable("unused" + constant.owner().simpleName()),
          constant.owner(),
          constant.name());
    }
    return body;
  }
}
