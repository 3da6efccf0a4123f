package dev.precast.gedcomx.records;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.Node;
import dev.precast.gedcomx.vocabulary.ResourceType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How much of one kind of resource a collection holds. */
@JsonModel
public interface CollectionContent extends Node {
  /** Returns the kind of resource. */
  @Nullable ResourceType resourceType();

  /** Returns how many there are. */
  @Nullable Long count();

  /** Returns the share of all such resources that the collection has, from 0 to 1. */
  @Nullable BigDecimal completeness();
}
