package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.RelationshipType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tie between two persons. */
@JsonModel
public interface Relationship extends FactHolder {
  /** Returns how the two are related. */
  @Nullable RelationshipType type();

  /** Returns the first {@link Person}: the parent, if it is parent and child. Required. */
  @Nullable ResourceReference person1();

  /** Returns the second {@link Person}: the child, if it is parent and child. Required. */
  @Nullable ResourceReference person2();

  @Override
  List<Fact> facts();
}
