package dev.precast.processor.emit;

import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.stream.Stream;

/** Small pieces that several emitters use. */
final class Code {
  /**
   * The most members that one method deals with. That keeps methods well under the 8,000 bytes that
   * the JIT compiles.
   */
  static final int MEMBERS_PER_METHOD = 32;

  private Code() {}

  /** Starts a class inside the generated one. Coverage tools look for the mark on each class. */
  static TypeSpec.Builder nestedClass(ClassName name) {
    return TypeSpec.classBuilder(name).addAnnotation(Types.GENERATED);
  }

  static CodeBlock name(String identifier) {
    return CodeBlock.of("$N", identifier);
  }

  /** Returns a literal of any text. JavaPoet's own would take two separators for the line's end. */
  static CodeBlock text(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> literal.append('\\').append(c);
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        default -> literal.append(c >= ' ' && c <= '~' ? c : escape(c));
      }
    }
    return CodeBlock.of("$L", literal.append('"').toString());
  }

  private static String escape(char c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }

  /** Returns as much of a list as a message has room for. */
  static String abridge(String list) {
    return list.length() <= 600 ? list : list.substring(0, 600) + "...";
  }

  /** Joins arguments, and lets the line break between them. */
  static CodeBlock list(Stream<CodeBlock> items) {
    return items.collect(CodeBlock.joining(",$W"));
  }

  static String hex(int bits) {
    return "0x" + Integer.toHexString(bits);
  }

  static MethodSpec.Builder decode(Symbols symbols, TypeName type) {
    return reading(MethodSpec.methodBuilder("decode"), symbols)
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .returns(type);
  }

  static MethodSpec.Builder encode(Symbols symbols, TypeName type, String parameter) {
    return MethodSpec.methodBuilder("encode")
        .addAnnotation(Override.class)
        .addModifiers(PROTECTED)
        .addParameter(type, parameter)
        .addParameter(Types.OUTPUT, symbols.out())
        .addException(Types.IO_EXCEPTION);
  }

  static MethodSpec.Builder reading(MethodSpec.Builder method, Symbols symbols) {
    return method.addParameter(Types.INPUT, symbols.in()).addException(Types.IO_EXCEPTION);
  }

  static MethodSpec.Builder writing(MethodSpec.Builder method, Symbols symbols) {
    return method.addParameter(Types.OUTPUT, symbols.out()).addException(Types.IO_EXCEPTION);
  }
}
