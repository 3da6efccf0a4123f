package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** A postal address. */
@JsonModel
public interface Address extends Node {
  /** Returns the whole address as one text. */
  @Nullable String value();

  /** Returns the city. */
  @Nullable String city();

  /** Returns the country. */
  @Nullable String country();

  /** Returns the postal code. */
  @Nullable String postalCode();

  /** Returns the state or province. */
  @Nullable String stateOrProvince();

  /** Returns the first line of the street address. */
  @Nullable String street();

  /** Returns the second line of the street address. */
  @Nullable String street2();

  /** Returns the third line of the street address. */
  @Nullable String street3();

  /** Returns the fourth line of the street address. */
  @Nullable String street4();

  /** Returns the fifth line of the street address. */
  @Nullable String street5();

  /** Returns the sixth line of the street address. */
  @Nullable String street6();
}
