package dev.precast.jsonapi.impl.read;

import dev.precast.internal.Input;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.ReachableModels;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import java.io.IOException;

/**
 * Relationships that come before their resource's {@code type}, as they do wherever a server sorts
 * its members. Each is read for some model that has its name, which spares most resources a second
 * pass. Where that is not enough, the resource reader goes back and reads them in the usual way.
 */
final class EarlyRelationships {
  private final Input in;
  private final ReachableModels reachable;
  private final RelationshipReader reader;

  private final RelationshipOrder order;
  private final RelationshipParts[] found;
  private int count;
  private boolean skippedAny;

  /** Whether the resource has had the member, and whether that was one well-formed object. */
  private boolean hasRead;

  private boolean isUsable;

  EarlyRelationships(Input in, ReachableModels reachable, RelationshipReader reader) {
    this.in = in;
    this.reachable = reachable;
    this.reader = reader;
    this.order = new RelationshipOrder(in, reachable.fieldNames, reachable.allFieldNames);
    this.found = new RelationshipParts[reachable.fields.length];
  }

  /** Consumes the value of {@code relationships}. */
  void read() throws IOException {
    isUsable = !hasRead && found.length > 0 && in.peek() == '{';
    hasRead = true;
    if (!isUsable) {
      in.skipValue();
      return;
    }
    count = 0;
    skippedAny = false;
    order.beginObject();
    for (int index; (index = order.next()) != Input.END; ) {
      if (index >= 0 && count < found.length) {
        found[count++] = reader.relationship(reachable.fields[index]);
      } else {
        skippedAny = true;
        isUsable &= index < 0;
        in.skipValue();
      }
    }
  }

  /** Gives the parts their relationships, or returns false if those must be read again. */
  boolean moveTo(ResourceParts parts) {
    ResourceModel model = parts.model;
    if (!isUsable || (skippedAny && !model.skipsOtherNames)) {
      return false;
    }
    RelationshipParts[] declared = new RelationshipParts[model.fields.length];
    for (int i = 0; i < count; i++) {
      RelationshipParts relationship = found[i];
      String name = relationship.field.name;
      int index =
          i < declared.length && model.fields[i].name.equals(name) ? i : model.indexOf(name);
      if (index >= 0) {
        DeclaredRelationship field = model.fields[index];
        if (declared[index] != null || !field.canHold(relationship)) {
          return false;
        }
        declared[index] = field.adopt(relationship);
      } else if (!model.skipsOtherNames) {
        return false;
      }
    }
    for (int i = 0; i < declared.length; i++) {
      if (declared[i] == null) {
        declared[i] = model.absent[i];
      }
    }
    parts.declared = declared;
    return true;
  }

  /** Gets ready for the next resource. */
  void clear() {
    hasRead = false;
  }
}
