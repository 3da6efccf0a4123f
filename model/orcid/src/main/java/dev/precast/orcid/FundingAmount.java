package dev.precast.orcid;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sum of money. */
@JsonModel(naming = Naming.KEBAB_CASE)
public interface FundingAmount extends Extensible {
  /** Returns the amount as text, such as {@code "1000.0"}. */
  @Nullable String value();

  /** Returns the ISO 4217 code of the currency. */
  @Nullable String currencyCode();

  /**
   * Returns the amount as a number. It is null if the text is missing or is anything but a decimal
   * number of at most 100 characters; {@code "1,000"} means different sums in different countries.
   */
  default @Nullable BigDecimal decimal() {
    String text = Objects.toString(value(), "").trim();
    return text.length() <= 100 && text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?")
        ? new BigDecimal(text)
        : null;
  }
}
