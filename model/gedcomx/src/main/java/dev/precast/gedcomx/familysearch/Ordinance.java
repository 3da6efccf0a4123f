package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Date;
import org.jspecify.annotations.Nullable;

/** A temple ordinance that was performed. */
@JsonModel
public interface Ordinance extends OrdinanceReservation {
  /** Returns whether the person was alive for it. */
  @Nullable Boolean living();

  /** Returns when it was performed. */
  @Nullable Date date();

  /** Returns the temple's code. */
  @Nullable String templeCode();
}
