package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonOptional;
import dev.precast.annotation.JsonUsing;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.TimestampCodec;
import dev.precast.gedcomx.familysearch.SearchInfo;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members that a feed and an entry share. */
public interface AtomMetadata extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @JsonOptional
  @Nullable String lang();

  /** Returns the title. */
  @JsonOptional
  @Nullable String title();

  /** Returns when this last changed. */
  @JsonUsing(TimestampCodec.class)
  @JsonOptional
  @Nullable Instant updated();

  /** Returns the terms of use. */
  @JsonOptional
  @Nullable String rights();

  /** Returns the author, where it is given as the specification says. */
  @JsonOptional
  @Nullable AtomPerson author();

  /** Returns the authors, where they are given as an array, as FamilySearch does. */
  List<AtomPerson> authors();

  /** Returns the contributor, where it is given as the specification says. */
  @JsonOptional
  @Nullable AtomPerson contributor();

  /** Returns the contributors, where they are given as an array, as FamilySearch does. */
  List<AtomPerson> contributors();

  /** Returns the categories. */
  List<AtomCategory> categories();

  /** Returns FamilySearch's counts for a search. */
  List<SearchInfo> searchInfo();
}
