package dev.precast.jsonapi;

import static dev.precast.jsonapi.Envelopes.DATA;
import static dev.precast.jsonapi.Envelopes.END;
import static dev.precast.jsonapi.Envelopes.ID;
import static dev.precast.jsonapi.Envelopes.LINKS;
import static dev.precast.jsonapi.Envelopes.TYPE;
import static dev.precast.jsonapi.Envelopes.keep;
import static dev.precast.jsonapi.Envelopes.once;

import dev.precast.JsonValue;
import dev.precast.internal.Input;
import dev.precast.internal.Members;
import dev.precast.internal.Name;
import dev.precast.internal.Names;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Reads the object {@code relationships}, down to the identifiers. */
final class RelationshipReader {
  private static final Names OF_RELATIONSHIP = Names.of(DATA, LINKS);
  private static final Names OF_IDENTIFIER = Names.of(TYPE, ID);

  private final Input in;
  private final Targets targets;

  /** Where a to-many's targets gather, until their number is known. */
  private Target[] buffer = Relationship.NO_TARGETS;

  RelationshipReader(Input in, Targets targets) {
    this.in = in;
    this.targets = targets;
  }

  void relationships(Parts parts) throws IOException {
    Model model = parts.codec.model;
    Name[] names = model.fieldNames;
    Relationship<?>[] declared = new Relationship<?>[names.length];
    in.beginObject();
    for (int i = 0; i < names.length; i++) {
      declared[i] =
          in.at(names[i]) ? relationship(model.fields[i], model.nulls[i]) : model.absent[i];
    }
    parts.declared = declared;
    parts.undeclared = Collections.emptyMap();
    if (in.hasMember()) {
      inAnyOrder(parts);
    }
  }

  private void inAnyOrder(Parts parts) throws IOException {
    Model model = parts.codec.model;
    Members<String, Relationship<?>> undeclared = null;
    do {
      int spelling = in.select(model.spellings);
      if (spelling >= 0) {
        int i = model.fieldOfSpelling[spelling];
        Relationship<?> before = parts.declared[i].rest == null ? null : parts.declared[i];
        parts.declared[i] = once(in, before, relationship(model.fields[i], model.nulls[i]));
      } else if (model.keepsUnknown) {
        if (undeclared == null) {
          undeclared = new Members<>();
          parts.undeclared = undeclared;
        }
        in.put(undeclared, in.name(), relationship(Field.ANY, null));
      } else if (model.rejectsUnknown) {
        in.reject(model.spellings);
      } else {
        in.skipValue();
      }
    } while (in.hasMember());
  }

  private Relationship<?> relationship(Field field, @Nullable Relationship<?> justNull)
      throws IOException {
    if (in.peek() != '{') {
      return field.create(null, null, in.read(JsonValue.CODEC));
    }
    in.beginObject();
    Object links = in.at(LINKS) ? Envelopes.links(in) : null;
    Object linkage = in.at(DATA) ? linkage(field) : null;
    Members<String, JsonValue> others = null;
    for (int member; (member = Envelopes.next(in, OF_RELATIONSHIP)) != END; ) {
      if (member == 0) {
        linkage = once(in, linkage, linkage(field));
      } else if (member == 1) {
        links = once(in, links, Envelopes.links(in));
      } else {
        others = Envelopes.other(in, others);
      }
    }
    if (linkage == Relationship.NULL && links == null && others == null && justNull != null) {
      return justNull;
    }
    return field.create(
        linkage,
        links instanceof Links ? (Links) links : null,
        Envelopes.rest(keep(others, "links", links)));
  }

  private Object linkage(Field field) throws IOException {
    if (in.peek() != '[') {
      return in.skipNull() ? Relationship.NULL : target();
    }
    int count = 0;
    for (boolean more = in.beginArray(); more; more = in.nextElement()) {
      if (count == buffer.length) {
        buffer = Arrays.copyOf(buffer, 2 * count + 32);
      }
      buffer[count++] = target();
    }
    if (count > 1 && !field.toMany && field != Field.ANY) {
      throw in.error("Expected at most one identifier for a ToOne but found " + count);
    }
    return count == 0 ? Relationship.NO_TARGETS : Arrays.copyOf(buffer, count);
  }

  Target target() throws IOException {
    if (in.peek() != '{') {
      return new Target(ResourceIdentifier.from(in.read(JsonValue.CODEC)));
    }
    in.beginObject();
    Object id = in.at(ID) ? Envelopes.id(in) : null;
    Object type = in.at(TYPE) ? Envelopes.symbol(in) : null;
    if (id == null && in.at(ID)) {
      id = Envelopes.id(in);
    }
    Members<String, JsonValue> others = null;
    for (int member; (member = Envelopes.next(in, OF_IDENTIFIER)) != END; ) {
      if (member == 0) {
        type = once(in, type, Envelopes.symbol(in));
      } else if (member == 1) {
        id = once(in, id, Envelopes.id(in));
      } else {
        others = Envelopes.other(in, others);
      }
    }
    return others == null && type instanceof String && id instanceof String
        ? targets.of((String) type, (String) id)
        : detailed(type, id, others);
  }

  private Target detailed(
      @Nullable Object type, @Nullable Object id, @Nullable Members<String, JsonValue> others) {
    Members<String, JsonValue> all = keep(keep(null, "type", tree(type)), "id", tree(id));
    for (int i = 0; others != null && i < others.size(); i++) {
      all = keep(all, others.keyAt(i), others.valueAt(i));
    }
    return targets.of(ResourceIdentifier.from(Envelopes.rest(all)));
  }

  private static @Nullable Object tree(@Nullable Object member) {
    return member instanceof String ? JsonValue.of((String) member) : member;
  }
}
