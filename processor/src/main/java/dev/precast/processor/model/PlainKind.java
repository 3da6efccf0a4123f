package dev.precast.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** The types that the tokenizer reads and writes by itself. */
public enum PlainKind {
  BOOLEAN("nextBoolean"),
  BYTE("nextByte"),
  SHORT("nextShort"),
  INT("nextInt"),
  LONG("nextLong"),
  CHAR("nextChar"),
  FLOAT("nextFloat"),
  DOUBLE("nextDouble"),
  STRING("nextString"),
  BIG_INTEGER("nextBigInteger"),
  BIG_DECIMAL("nextBigDecimal"),
  BYTES("nextBytes");

  private final String reader;

  PlainKind(String reader) {
    this.reader = reader;
  }

  /** Returns the kind of a type or of its box. */
  public static Optional<PlainKind> of(TypeName type) {
    return Arrays.stream(values()).filter(kind -> kind.type().box().equals(type.box())).findFirst();
  }

  /** Returns the name of the tokenizer's method. */
  public String reader() {
    return reader;
  }

  public boolean isInteger() {
    return this == BYTE || this == SHORT || this == INT || this == LONG;
  }

  public boolean isFloatingPoint() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Returns what a value of this kind is in JSON. */
  public JsonKind json() {
    return switch (this) {
      case BOOLEAN -> JsonKind.BOOLEAN;
      case CHAR, STRING, BYTES -> JsonKind.STRING;
      case BYTE, SHORT, INT, LONG, FLOAT, DOUBLE, BIG_INTEGER, BIG_DECIMAL -> JsonKind.NUMBER;
    };
  }

  boolean isKey() {
    return this == STRING || this == BOOLEAN || isInteger();
  }

  private TypeName type() {
    return switch (this) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case CHAR -> TypeName.CHAR;
      case FLOAT -> TypeName.FLOAT;
      case DOUBLE -> TypeName.DOUBLE;
      case STRING -> ClassName.get(String.class);
      case BIG_INTEGER -> ClassName.get(BigInteger.class);
      case BIG_DECIMAL -> ClassName.get(BigDecimal.class);
      case BYTES -> ArrayTypeName.of(TypeName.BYTE);
    };
  }
}
