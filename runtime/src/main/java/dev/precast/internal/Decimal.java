package dev.precast.internal;

import dev.precast.impl.text.Excerpts;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A JSON number as it was written. No method does work that grows with the exponent's value. Those
 * that convert throw {@link ArithmeticException} if the number does not fit.
 */
public final class Decimal implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String text;

  /** Worked out on first use; threads may race to store equal values. */
  private transient @Nullable Object canonical;

  /** Takes text that has the grammar of a JSON number. */
  public Decimal(String text) {
    this.text = text;
  }

  /**
   * Returns what all spellings of this value share: a Long if it is one, or else a Decimal of the
   * form {@code -123e-4}, with no zero at either end of its digits.
   */
  public Object canonical() {
    Object known = canonical;
    if (known == null) {
      known = reduce();
      canonical = known;
    }
    return known;
  }

  private Object reduce() {
    int e = exponentMark();
    String mantissa = e < 0 ? text : text.substring(0, e);
    int point = mantissa.indexOf('.');
    String digits = mantissa.replace(".", "").replace("-", "");
    int start = 0;
    int end = digits.length();
    while (start < end && digits.charAt(start) == '0') {
      start++;
    }
    if (start == end) {
      return 0L;
    }
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    int shift = digits.length() - end - (point < 0 ? 0 : mantissa.length() - point - 1);
    BigInteger exponent = BigInteger.valueOf(shift);
    if (e >= 0) {
      exponent = exponent.add(new BigInteger(text.substring(e + 1)));
    }
    String signed = (text.charAt(0) == '-' ? "-" : "") + digits.substring(start, end);
    if (end - start < 20 && exponent.signum() >= 0 && exponent.bitLength() < 6) {
      BigInteger value = new BigInteger(signed).multiply(BigInteger.TEN.pow(exponent.intValue()));
      if (value.bitLength() < 64) {
        return value.longValue();
      }
    }
    return new Decimal(signed + 'e' + exponent);
  }

  public boolean isInteger() {
    return !canonical().toString().contains("e-");
  }

  public long toLong(long min, long max) {
    Object value = canonical();
    if (value instanceof Long && (Long) value >= min && (Long) value <= max) {
      return (Long) value;
    }
    throw misfit(isInteger() ? "an integer from " + min + " to " + max : "an integer");
  }

  public double toDouble() {
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw misfit("a number that fits a double");
    }
    return value;
  }

  public BigDecimal toBigDecimal() {
    int e = exponentMark();
    if (e < 0) {
      return new BigDecimal(text);
    }
    // Older JDKs refuse an exponent beyond an int, though they print one where the scale fits.
    BigDecimal mantissa = new BigDecimal(text.substring(0, e));
    BigInteger scale =
        BigInteger.valueOf(mantissa.scale()).subtract(new BigInteger(text.substring(e + 1)));
    if (scale.bitLength() > 31) {
      throw misfit("a number whose exponent fits a BigDecimal");
    }
    return new BigDecimal(mantissa.unscaledValue(), scale.intValue());
  }

  private int exponentMark() {
    return Math.max(text.indexOf('e'), text.indexOf('E'));
  }

  private ArithmeticException misfit(String expected) {
    return new ArithmeticException(Excerpts.mismatch(expected, Excerpts.shorten(text, 48)));
  }

  /** Compares spellings; compare the {@link #canonical} forms for values. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decimal && text.equals(((Decimal) other).text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
