package dev.precast.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.TextKind;
import dev.precast.processor.model.TimePattern;

/** The methods for a time that is not ISO 8601 text: a number since 1970, or text of a pattern. */
final class TimeCode {
  private static final int NANO_DIGITS = 9;

  /** No instant has more digits of seconds. */
  private static final int SECOND_DIGITS = 17;

  private final Symbols symbols;
  private final Helpers helpers;

  TimeCode(Symbols symbols, Helpers helpers) {
    this.symbols = symbols;
    this.helpers = helpers;
  }

  void defineSecondsReader(MethodSpec.Builder method) {
    String seconds = symbols.temporary("seconds");
    String whole = symbols.temporary("whole");
    method
        .addStatement(
            "$T $N = $N.nextSeconds().stripTrailingZeros()",
            Types.BIG_DECIMAL,
            seconds,
            symbols.in())
        .addComment(
            "Checked first, since arithmetic on a number with a huge exponent would never end.")
        .beginControlFlow(
            "if ($1N.scale() > $2L || $1N.precision() - $3L > $1N.scale())",
            seconds,
            NANO_DIGITS,
            SECOND_DIGITS)
        .addStatement(
            "throw $N.error($S\n+ $T.excerpt($N.toString(), 48))",
            symbols.in(),
            "Expected seconds that fit an Instant, with at most nine decimals, but found ",
            Types.JSON_EXCEPTION,
            seconds)
        .endControlFlow()
        .addStatement("long $N = $N.longValue()", whole, seconds)
        .addStatement(
            "return $1T.ofEpochSecond($2N,$W$3N.subtract($4T.valueOf($2N)).movePointRight($5L).longValue())",
            Types.INSTANT,
            whole,
            seconds,
            Types.BIG_DECIMAL,
            NANO_DIGITS);
  }

  void defineWriter(Shape.Epoch shape, MethodSpec.Builder method) {
    String value = symbols.temporary("value");
    String out = symbols.out();
    if (shape.inSeconds()) {
      method
          .beginControlFlow("if ($N.getNano() == 0)", value)
          .addStatement("$N.value($N.getEpochSecond())", out, value)
          .nextControlFlow("else")
          .addStatement("$N.number($L.toPlainString())", out, seconds(value))
          .endControlFlow();
      return;
    }
    method
        .beginControlFlow("try")
        .addStatement("$N.value($N.toEpochMilli())", out, value)
        .nextControlFlow("catch ($T $N)", ArithmeticException.class, symbols.temporary("e"))
        .addStatement(
            "throw $N.error($S + $N)",
            out,
            "Expected an instant whose milliseconds fit a long but found ",
            value)
        .endControlFlow();
  }

  private static CodeBlock seconds(String instant) {
    return CodeBlock.of(
        "$1T.valueOf($2N.getEpochSecond())\n.add($1T.valueOf($2N.getNano(), $3L))\n.stripTrailingZeros()",
        Types.BIG_DECIMAL,
        instant,
        NANO_DIGITS);
  }

  /**
   * Returns an instant's seconds with at least as many decimals as the lowest four bits say. In
   * quotes they are text, which Slack, for one, also uses as an id.
   */
  CodeBlock padded(CodeBlock instant, CodeBlock bits) {
    String value = symbols.temporary("value");
    String decimals = symbols.temporary("decimals");
    String seconds = symbols.temporary("seconds");
    String name =
        helpers.codecMethod(
            "pad",
            new Shape.Epoch(true),
            method ->
                method
                    .returns(Types.STRING)
                    .addParameter(Types.INSTANT, value)
                    .addParameter(int.class, decimals)
                    .addStatement("$T $N = $L", Types.BIG_DECIMAL, seconds, seconds(value))
                    .addStatement(
                        "return $1N.setScale($2T.max($1N.scale(), $3N & 15)).toPlainString()",
                        seconds,
                        Math.class,
                        decimals));
    return CodeBlock.of("$N($L, $L)", name, instant, bits);
  }

  /** Returns the statements that return the time which a text spells. */
  CodeBlock parse(Shape.Text shape, TimePattern pattern, String text) {
    CodeBlock.Builder body = CodeBlock.builder();
    if (pattern.reliesOnZoneName()
        && (shape.kind() == TextKind.INSTANT || shape.kind() == TextKind.ZONED_DATE_TIME)) {
      return parseWithZoneName(shape, pattern, text);
    } else if (shape.kind() != TextKind.INSTANT) {
      return body.addStatement(
              "return $T.parse($N, $L)", shape.type(), text, formatter(shape, pattern))
          .build();
    }
    String parsed = symbols.temporary("parsed");
    return body.addStatement(
            "$T $N = $L.parse($N)",
            Types.TEMPORAL_ACCESSOR,
            parsed,
            formatter(shape, pattern),
            text)
        .addStatement(
            "return $1N.query($2T.zone()) != null\n? $3T.from($1N)\n: $4T.from($1N).toInstant($5T.UTC)",
            parsed,
            Types.TEMPORAL_QUERIES,
            Types.INSTANT,
            Types.LOCAL_DATE_TIME,
            Types.ZONE_OFFSET)
        .build();
  }

  /**
   * Java takes a name such as BST or IST for any of the zones that have it, and for either season.
   */
  private CodeBlock parseWithZoneName(Shape.Text shape, TimePattern pattern, String text) {
    String parsed = symbols.temporary("parsed");
    return CodeBlock.builder()
        .addStatement(
            "$1T $2N = $1T.parse($3T.replaceZoneNames($4N), $5L)",
            Types.ZONED_DATE_TIME,
            parsed,
            Types.TIMES,
            text,
            formatter(shape, pattern))
        .beginControlFlow(
            "if (!$1N.getZone().getRules().isFixedOffset() && !$2N.contains($1N.getZone().getId()))",
            parsed,
            text)
        .addStatement(
            "throw new $T($S)",
            IllegalArgumentException.class,
            "The name of the zone does not say its offset")
        .endControlFlow()
        .addStatement(
            shape.kind() == TextKind.INSTANT ? "return $N.toInstant()" : "return $N", parsed)
        .build();
  }

  /** Returns the text of a time. */
  CodeBlock print(Shape.Text shape, TimePattern pattern, CodeBlock value) {
    String method =
        helpers.codecMethod("format", shape, builder -> defineFormat(shape, pattern, builder));
    return CodeBlock.of("$N($L)", method, value);
  }

  private void defineFormat(Shape.Text shape, TimePattern pattern, MethodSpec.Builder method) {
    String value = symbols.temporary("value");
    CodeBlock time = Code.name(value);
    if (shape.kind() == TextKind.INSTANT) {
      // As a zone's name UTC would be "Z". HTTP's dates, which mostly have one, need "GMT".
      time =
          pattern.namesZone()
              ? CodeBlock.of("$N.atZone($T.of($S))", value, Types.ZONE_ID, "GMT")
              : CodeBlock.of("$N.atZone($T.UTC)", value, Types.ZONE_OFFSET);
    } else if (shape.kind() == TextKind.ZONED_DATE_TIME && pattern.reliesOnZoneName()) {
      // A region's name, such as CST for Shanghai, could be read back as another's.
      time =
          CodeBlock.of(
              "$1N.withZoneSameInstant($2T.ofOffset($3S, $1N.getOffset()))",
              value,
              Types.ZONE_ID,
              "GMT");
    }
    method.returns(Types.STRING).addParameter(shape.type(), value);
    if (pattern.hasShortYear() && shape.kind().hasYear()) {
      method
          .beginControlFlow("if ($L.getLong($T.YEAR) / 100 != 20)", time, Types.CHRONO_FIELD)
          .addStatement(
              "throw new $T($S + $N)",
              IllegalArgumentException.class,
              "Expected a year from 2000 to 2099, as two digits are read, but found ",
              value)
          .endControlFlow();
    }
    method.addStatement("return $L.format($L)", formatter(shape, pattern), time);
  }

  private CodeBlock formatter(Shape.Text shape, TimePattern pattern) {
    return helpers.lazy(
        pattern,
        Types.DATE_TIME_FORMATTER,
        shape.type().simpleName() + "Format",
        () ->
            CodeBlock.of(
                "new $T()\n$>$>.parseCaseInsensitive()\n.appendPattern($L)\n.toFormatter($T.US)\n.withResolverStyle($T.STRICT)$<$<",
                Types.DATE_TIME_FORMATTER_BUILDER,
                Code.text(pattern.strict()),
                Types.LOCALE,
                Types.RESOLVER_STYLE));
  }
}
