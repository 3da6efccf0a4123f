package dev.precast.gedcomx.rs;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.ResourceReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Up to two parents, and the children that they share. */
@JsonModel
public interface FamilyView extends Node {
  /** Returns one parent. */
  @Nullable ResourceReference parent1();

  /** Returns the other parent. */
  @Nullable ResourceReference parent2();

  /** Returns the children. */
  List<ResourceReference> children();
}
