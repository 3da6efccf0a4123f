package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.EventType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happened, with the persons who took part. */
@JsonModel
public interface Event extends Subject {
  /** Returns what happened. */
  @Nullable EventType type();

  /** Returns when it happened. */
  @Nullable Date date();

  /** Returns where it happened. */
  @Nullable PlaceReference place();

  /** Returns who took part, and how. */
  List<EventRole> roles();
}
