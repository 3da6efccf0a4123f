package dev.precast.jsonapi;

import dev.precast.internal.Name;
import dev.precast.internal.Names;
import dev.precast.jsonapi.internal.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model's declaration, as tables for the reader and the writer. */
final class Model {
  /** The value of {@code type}; null for the untyped model and for a parent of subtypes. */
  final @Nullable String type;

  final Set<String> attributes;
  final Set<String> nullableAttributes;
  final List<String> secrets;
  final boolean requiresId;
  final boolean keepsUnknown;
  final boolean rejectsUnknown;

  /** Whether only the written names of the relationships matter in reading. */
  final boolean skipsOtherNames;

  // These three have an element for each relationship.
  final Field[] fields;
  final Name[] fieldNames;
  final Relationship<?>[] absent;

  final int[] requiredFields;

  /** The relationships' names and aliases, and for each the position of its field. */
  final Names spellings;

  final int[] fieldOfSpelling;

  Model(Builder declared) {
    type = declared.type;
    attributes = declared.attributes;
    nullableAttributes = declared.nullableAttributes;
    secrets = declared.secrets;
    requiresId = declared.requiresId;
    keepsUnknown = declared.keepsUnknown;
    rejectsUnknown = declared.rejectsUnknown;
    fields = declared.fields.toArray(new Field[0]);
    fieldNames = Field.names(fields);
    absent = new Relationship<?>[fields.length];
    for (int i = 0; i < fields.length; i++) {
      absent[i] = fields[i].create(null, null, null);
    }
    requiredFields = toArray(declared.requiredFields);
    spellings = Names.of(declared.spellings.toArray(new Name[0]));
    fieldOfSpelling = toArray(declared.fieldOfSpelling);
    skipsOtherNames = !keepsUnknown && !rejectsUnknown && fieldOfSpelling.length == fields.length;
  }

  private static int[] toArray(List<Integer> list) {
    int[] array = new int[list.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = list.get(i);
    }
    return array;
  }

  /** Returns the position of the relationship that is written with this name, or -1. */
  int indexOf(String relationship) {
    int spelling = spellings.find(relationship);
    int index = spelling < 0 ? -1 : fieldOfSpelling[spelling];
    return index >= 0 && fields[index].name.equals(relationship) ? index : -1;
  }

  static final class Builder implements Declarations {
    private @Nullable String type;
    private final Set<String> attributes = new HashSet<>();
    private final Set<String> nullableAttributes = new LinkedHashSet<>();
    private final List<String> secrets = new ArrayList<>();
    private boolean requiresId;
    private boolean keepsUnknown;
    private boolean rejectsUnknown;
    private final List<Field> fields = new ArrayList<>();
    private final List<Integer> requiredFields = new ArrayList<>();
    private final List<Name> spellings = new ArrayList<>();
    private final List<Integer> fieldOfSpelling = new ArrayList<>();

    @Override
    public void type(String name) {
      type = name;
    }

    @Override
    public void attributes(String... names) {
      Collections.addAll(attributes, names);
    }

    @Override
    public void nullableAttributes(String... names) {
      attributes(names);
      Collections.addAll(nullableAttributes, names);
    }

    @Override
    public void toOne(Class<? extends Resource> target, String... names) {
      add(new Field(names[0], target, false), names);
    }

    @Override
    public void toMany(Class<? extends Resource> target, String... names) {
      add(new Field(names[0], target, true), names);
    }

    private void add(Field field, String[] names) {
      for (String name : names) {
        spellings.add(Name.of(name));
        fieldOfSpelling.add(fields.size());
      }
      fields.add(field);
    }

    @Override
    public void requireRelationship(int index) {
      requiredFields.add(index);
    }

    @Override
    public void requireId() {
      requiresId = true;
    }

    @Override
    public void redact(String... names) {
      Collections.addAll(secrets, names);
    }

    @Override
    public void keepUnknown() {
      keepsUnknown = true;
    }

    @Override
    public void rejectUnknown() {
      rejectsUnknown = true;
    }
  }
}
