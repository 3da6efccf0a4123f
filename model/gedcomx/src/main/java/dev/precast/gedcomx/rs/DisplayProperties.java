package dev.precast.gedcomx.rs;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A summary of a person, as text in the language that the request asked for. */
@JsonModel
public interface DisplayProperties extends Node {
  /** Returns the name. */
  @Nullable String name();

  /** Returns the gender. */
  @Nullable String gender();

  /** Returns the years of the life, such as {@code "1815-1852"}. */
  @Nullable String lifespan();

  /** Returns the date of the birth. */
  @Nullable String birthDate();

  /** Returns the place of the birth. */
  @Nullable String birthPlace();

  /** Returns the date of the death. */
  @Nullable String deathDate();

  /** Returns the place of the death. */
  @Nullable String deathPlace();

  /** Returns the date of the marriage. */
  @Nullable String marriageDate();

  /** Returns the place of the marriage. */
  @Nullable String marriagePlace();

  /** Returns the Ahnentafel number within this response: the parents of n are 2n and 2n + 1. */
  @Nullable String ascendancyNumber();

  /** Returns the d'Aboville number within this response: 1.2 is the second child of 1. */
  @Nullable String descendancyNumber();

  /** Returns the families in which the person is a parent. */
  List<FamilyView> familiesAsParent();

  /** Returns the families in which the person is a child. */
  List<FamilyView> familiesAsChild();
}
