package dev.precast.jsonapi.impl.read;

import static dev.precast.jsonapi.impl.MemberNames.DATA;
import static dev.precast.jsonapi.impl.MemberNames.ID;
import static dev.precast.jsonapi.impl.MemberNames.LINKS;
import static dev.precast.jsonapi.impl.MemberNames.TYPE;
import static dev.precast.jsonapi.impl.read.StandardMembers.keep;
import static dev.precast.jsonapi.impl.read.StandardMembers.once;

import dev.precast.JsonValue;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import dev.precast.jsonapi.Links;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.model.Access;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.IdentifierForm;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import dev.precast.jsonapi.impl.model.ResourceParts;
import dev.precast.jsonapi.impl.model.Target;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Reads the object {@code relationships}, down to the identifiers. */
final class RelationshipReader {
  private static final Names OF_RELATIONSHIP = Names.of(DATA, LINKS);
  private static final Names OF_IDENTIFIER = Names.of(TYPE, ID);

  /** How many more forms this document may replace, so that mixed types do not make one each. */
  private int replacements = 2;

  private final Input in;
  private final TargetResolver targets;

  /** Where a to-many's targets gather, until their number is known. */
  private Target[] buffer = RelationshipParts.NO_TARGETS;

  RelationshipReader(Input in, TargetResolver targets) {
    this.in = in;
    this.targets = targets;
  }

  void relationships(ResourceParts parts) throws IOException {
    ResourceModel model = parts.model;
    Name[] names = model.fieldNames;
    RelationshipParts[] declared = new RelationshipParts[names.length];
    in.beginObject();
    for (int i = 0; i < names.length; i++) {
      declared[i] = in.at(names[i]) ? declared(model.fields[i]) : model.absent[i];
    }
    parts.declared = declared;
    parts.undeclared = Collections.emptyMap();
    int next = in.select(model.spellings);
    if (next != Input.END) {
      inAnyOrder(parts, next);
    }
  }

  private void inAnyOrder(ResourceParts parts, int first) throws IOException {
    ResourceModel model = parts.model;
    Members<String, RelationshipParts> undeclared = null;
    for (int spelling = first; spelling != Input.END; spelling = in.select(model.spellings)) {
      if (spelling >= 0) {
        int i = model.fieldOfSpelling[spelling];
        RelationshipParts before = parts.declared[i].rest == null ? null : parts.declared[i];
        parts.declared[i] = once(in, before, declared(model.fields[i]));
      } else if (model.keepsUnknown) {
        if (undeclared == null) {
          undeclared = new Members<>();
          parts.undeclared = undeclared;
        }
        in.put(undeclared, in.name(), relationship(DeclaredRelationship.ANY));
      } else if (model.rejectsUnknown && !Syntax.isAtMember(in.name())) {
        in.reject(model.spellings);
      } else {
        in.skipValue();
      }
    }
  }

  private RelationshipParts declared(DeclaredRelationship field) throws IOException {
    RelationshipParts relationship = relationship(field);
    if (!field.canHold(relationship)) {
      int count = relationship.targets().length;
      throw in.error("Expected at most one identifier for a ToOne but found " + count);
    }
    return relationship;
  }

  RelationshipParts relationship(DeclaredRelationship field) throws IOException {
    if (in.peek() != '{') {
      return field.create(null, null, in.read(JsonValue.CODEC));
    }
    in.beginObject();
    Object links = in.at(LINKS) ? StandardMembers.relationshipLinks(in) : null;
    Object linkage = in.at(DATA) ? linkage(field) : null;
    Members<String, JsonValue> others = null;
    for (int member; (member = in.select(OF_RELATIONSHIP)) != Input.END; ) {
      if (member == 0) {
        linkage = once(in, linkage, linkage(field));
      } else if (member == 1) {
        links = once(in, links, StandardMembers.links(in));
      } else {
        others = StandardMembers.other(in, others);
      }
    }
    if (linkage == RelationshipParts.NULL && links == null && others == null) {
      return field.justNull;
    }
    return field.create(
        linkage,
        links instanceof Links ? (Links) links : null,
        StandardMembers.rest(keep(others, "links", links)));
  }

  private Object linkage(DeclaredRelationship field) throws IOException {
    if (in.peek() != '[') {
      return in.skipNull() ? RelationshipParts.NULL : likelyTarget(field);
    }
    int count = 0;
    for (boolean more = in.beginArray(); more; more = in.nextElement()) {
      if (count == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * count + 32);
      }
      buffer[count++] = likelyTarget(field);
    }
    return count == 0 ? RelationshipParts.NO_TARGETS : Arrays.copyOf(buffer, count);
  }

  private Target likelyTarget(DeclaredRelationship field) throws IOException {
    for (IdentifierForm form = field.form; form != null; form = form.other) {
      String id = in.nextBetween(form.before, form.after);
      if (id != null) {
        return targets.of(form.type, id);
      }
    }
    return target(field);
  }

  Target target(DeclaredRelationship field) throws IOException {
    if (in.peek() != '{') {
      return new Target(Access.API.identifier(in.read(JsonValue.CODEC)));
    }
    in.beginObject();
    Object id = in.at(ID) ? StandardMembers.id(in) : null;
    boolean idFirst = id != null;
    Object type = in.at(TYPE) ? StandardMembers.symbol(in) : null;
    if (id == null && in.at(ID)) {
      id = StandardMembers.id(in);
    }
    Members<String, JsonValue> others = null;
    for (int member; (member = in.select(OF_IDENTIFIER)) != Input.END; ) {
      if (member == 0) {
        type = once(in, type, StandardMembers.symbol(in));
      } else if (member == 1) {
        id = once(in, id, StandardMembers.id(in));
      } else {
        others = StandardMembers.other(in, others);
      }
    }
    if (others != null || !(type instanceof String) || !(id instanceof String)) {
      return detailed(type, id, others);
    }
    learn(field, (String) type, idFirst);
    return targets.of((String) type, (String) id);
  }

  private void learn(DeclaredRelationship field, String type, boolean idFirst) {
    IdentifierForm form = field.form;
    if (field != DeclaredRelationship.ANY
        && (form == null || (!form.type.equals(type) && replacements > 0))) {
      replacements -= form == null ? 0 : 1;
      field.form = IdentifierForm.of(type, idFirst);
    }
  }

  private Target detailed(
      @Nullable Object type, @Nullable Object id, @Nullable Members<String, JsonValue> others) {
    Members<String, JsonValue> all = keep(keep(null, "type", tree(type)), "id", tree(id));
    for (int i = 0; others != null && i < others.size(); i++) {
      all = keep(all, others.keyAt(i), others.valueAt(i));
    }
    return targets.of(Access.API.identifier(StandardMembers.rest(all)));
  }

  private static @Nullable Object tree(@Nullable Object member) {
    return member instanceof String ? JsonValue.of((String) member) : member;
  }
}
