package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Shape;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a member is kept, the same in the reader, the builder and the implementation. Unless the
 * member is required its variable is null for both absent and null, and its bit tells those apart.
 *
 * @param seen set once the member was read or set
 * @param wrapperForm for a wrapper that may be null or missing, the two bits that remember how it
 *     came
 * @param valueForm for a value that may be empty or lack its quotes, the three bits that remember
 * @param decimals for seconds in quotes, the four bits that remember how many decimals they had
 */
record Slot(
    Member member,
    String variable,
    Bit seen,
    @Nullable Bit wrapperForm,
    @Nullable Bit valueForm,
    @Nullable Bit decimals) {

  /** A place in one of the ints that remember. */
  record Bit(String word, int shift, int width) {
    int mask() {
      return ((1 << width) - 1) << shift;
    }

    /** Returns the word with these bits lowest. */
    CodeBlock shifted(String owner) {
      return CodeBlock.of("$L$N >> $L", owner, word, shift);
    }

    /** Returns the bit's value; {@code owner} is empty or ends with a dot. */
    CodeBlock value(String owner) {
      return CodeBlock.of("$L$N & $L", owner, word, Code.hex(mask()));
    }

    CodeBlock isSet(String owner) {
      return CodeBlock.of("($L) != 0", value(owner));
    }

    CodeBlock set(String owner) {
      return CodeBlock.of("$L$N |= $L", owner, word, Code.hex(mask()));
    }
  }

  /** Returns whether a member's own value, in any wrapper, may be an empty one that means null. */
  static boolean takesEmpty(Shape shape) {
    return (shape instanceof Shape.Wrapped || shape instanceof Shape.OrNull)
        ? takesEmpty(shape.inner())
        : shape instanceof Shape.EmptyAsNull;
  }

  /** Returns whether a member's own value is an instant's seconds in quotes. */
  static boolean isQuotedSeconds(Shape shape) {
    return shape instanceof Shape.EmptyAsNull
        ? isQuotedSeconds(shape.inner())
        : shape.equals(new Shape.Quoted(new Shape.Epoch(true)));
  }

  /** Returns the bits that remember how the member was written. */
  List<Bit> forms() {
    return Stream.of(
            Stream.ofNullable(wrapperForm),
            Stream.ofNullable(valueForm),
            Stream.ofNullable(decimals))
        .flatMap(bit -> bit)
        .toList();
  }

  TypeName type() {
    return member.role() == Role.EXTRAS ? Types.EXTRAS : member.shape().type();
  }

  /** Returns the shape of the variable, null included. */
  Shape shape() {
    return member.refusesNull() || member.shape() instanceof Shape.Wrapped
        ? member.shape()
        : new Shape.OrNull(member.shape());
  }

  CodeBlock in(String owner) {
    return CodeBlock.of("$L$N", owner, variable);
  }

  /** Returns what the accessor or record component is, given the variable's value. */
  CodeBlock exposed(CodeBlock value, String owner) {
    return switch (member.presence()) {
      case REQUIRED, NULLABLE, DEFAULT -> value;
      case CONSTANT -> LiteralCode.value(member);
      case OPTIONAL -> CodeBlock.of("$T.ofNullable($L)", Types.OPTIONAL, value);
      case PATCH ->
          CodeBlock.of(
              "$1L ? $2T.ofNullable($3L) : $2T.absent()", seen.isSet(owner), Types.PATCH, value);
      case COLLECTION ->
          CodeBlock.of(
              member.role() == Role.EXTRAS
                  ? "$L == null ? $L : $L.toMap()"
                  : "$L == null ? $L : $L",
              in(owner),
              empty(),
              value);
    };
  }

  /** Returns an empty collection of the member's kind. */
  CodeBlock empty() {
    return switch (((ParameterizedTypeName) member.type()).rawType().simpleName()) {
      case "List" -> CodeBlock.of("$T.empty()", Types.ELEMENTS);
      case "Set" -> CodeBlock.of("$T.empty()", Types.KEYS);
      default -> CodeBlock.of("$T.emptyMap()", Types.MEMBERS);
    };
  }
}
