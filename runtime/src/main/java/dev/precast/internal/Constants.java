package dev.precast.internal;

import dev.precast.impl.text.Excerpts;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The codec of an enum. It is given the constants, so that it needs no reflection.
 *
 * @param <E> the enum
 */
@SuppressWarnings("EnumOrdinal") // Only as an index into what this very run has filled.
public final class Constants<E extends Enum<E>> extends DirectCodec<E> {
  private final E[] constants;
  private final String[] texts;
  private final Names names;
  private final @Nullable E fallback;
  private final @Nullable String[] byOrdinal;

  /** Pairs each constant with a name. A constant's first name is the one that is written. */
  public Constants(E[] constants, String[] texts, @Nullable E fallback) {
    this.constants = constants;
    this.texts = texts;
    this.fallback = fallback;
    Name[] all = new Name[texts.length];
    int count = 0;
    for (E constant : constants) {
      count = Math.max(count, constant.ordinal() + 1);
    }
    this.byOrdinal = new String[count];
    for (int i = texts.length - 1; i >= 0; i--) {
      all[i] = Name.of(texts[i]);
      byOrdinal[constants[i].ordinal()] = texts[i];
    }
    this.names = Names.of(all);
  }

  @Override
  protected E decode(Input in) throws IOException {
    return parse(in, in.nextSymbol());
  }

  @Override
  protected void encode(E constant, Output out) throws IOException {
    out.symbol(name(constant));
  }

  /** Returns the constant with this name, or the only one with it in another letter case. */
  public E parse(Input in, String text) {
    int index = names.find(text);
    if (index >= 0) {
      return constants[index];
    }
    E found = null;
    boolean ambiguous = false;
    for (int i = 0; i < texts.length; i++) {
      if (texts[i].equalsIgnoreCase(text)) {
        ambiguous |= found != null && found != constants[i];
        found = constants[i];
      }
    }
    E constant = found == null || ambiguous ? fallback : found;
    if (constant == null) {
      throw in.invalid(Excerpts.oneOf(texts), text, null);
    }
    return constant;
  }

  public String name(E constant) {
    String name = constant.ordinal() < byOrdinal.length ? byOrdinal[constant.ordinal()] : null;
    if (name == null) {
      throw new IllegalStateException(constant + " is newer than the model; compile that again");
    }
    return name;
  }
}
