package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Conclusion;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import org.jspecify.annotations.Nullable;

/** The reservation of a temple ordinance for a person. */
@JsonModel
public interface OrdinanceReservation extends Conclusion {
  /** Returns the ordinance. */
  @Nullable FamilySearchTerm type();

  /** Returns a URI for the status. */
  @Nullable String status();

  /** Returns the spouse, in a sealing. */
  @Nullable ResourceReference spouse();

  /** Returns the father, in a sealing. */
  @Nullable ResourceReference father();

  /** Returns the mother, in a sealing. */
  @Nullable ResourceReference mother();

  /** Returns whom the ordinance is assigned to. */
  @Nullable ResourceReference assignee();
}
