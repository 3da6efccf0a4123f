package dev.precast.processor.read;

import dev.precast.annotation.JsonConstant;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.model.Literal;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.PlainKind;
import dev.precast.processor.model.Shape;
import java.math.BigDecimal;
import java.util.Optional;

/** Reads a {@link JsonConstant}, and checks that its accessor's type can hold it. */
final class ConstantReader {
  private ConstantReader() {}

  static Member.Constant read(Scope scope, Accessor accessor, Mark mark, Shape shape) {
    Literal literal = mark.literal("");
    Optional<String> fault;
    if (!literal.isValid()) {
      fault = Optional.of("is no JSON number or boolean");
    } else if (accessor.type().nullable()) {
      fault = Optional.of("is never null, though the type is nullable");
    } else {
      String quotes = literal.quoted() ? "" : ", without quotes,";
      fault =
          fits(literal, shape)
              ? Optional.empty()
              : Optional.of("is" + quotes + " no constant of the type " + accessor.type());
    }
    fault.ifPresent(
        why ->
            scope.report.add(
                accessor.element(), Problem.BAD_CONSTANT, accessor.label(), literal.text(), why));
    return new Member.Constant(literal, accessor.isComponent());
  }

  private static boolean fits(Literal literal, Shape shape) {
    return switch (shape.node()) {
      case PLAIN -> fits(literal, ((Shape.Plain) shape).kind());
      case ENUMERATION ->
          literal.quoted()
              && ((Shape.Enumeration) shape)
                  .spellings().stream().anyMatch(each -> each.text().equals(literal.text()));
      case SCALAR, QUOTED -> fits(literal, shape.inner());
      case BROKEN -> true;
      case TEXT,
          EPOCH,
          EMPTY_AS_NULL,
          NESTED,
          VARIABLE,
          CUSTOM,
          TREE,
          LIST,
          SET,
          ARRAY,
          MAP,
          OR_NULL,
          OPTIONAL,
          WRAPPED ->
          false;
    };
  }

  private static boolean fits(Literal literal, PlainKind kind) {
    return switch (kind) {
      case STRING -> literal.quoted();
      case CHAR -> literal.quoted() && literal.text().length() == 1;
      case BOOLEAN -> literal.isBoolean();
      case BYTE -> isInteger(literal, Byte.SIZE);
      case SHORT -> isInteger(literal, Short.SIZE);
      case INT -> isInteger(literal, Integer.SIZE);
      case LONG -> isInteger(literal, Long.SIZE);
      case BIG_INTEGER -> isInteger(literal, Integer.MAX_VALUE);
      case FLOAT -> literal.isNumber() && Float.isFinite(Float.parseFloat(literal.text()));
      case DOUBLE -> literal.isNumber() && Double.isFinite(Double.parseDouble(literal.text()));
      case BIG_DECIMAL -> literal.isNumber();
      case BYTES -> false;
    };
  }

  private static boolean isInteger(Literal literal, int bits) {
    if (!literal.isNumber()) {
      return false;
    }
    BigDecimal number = new BigDecimal(literal.text()).stripTrailingZeros();
    return number.scale() <= 0 && number.toBigInteger().bitLength() < bits;
  }
}
