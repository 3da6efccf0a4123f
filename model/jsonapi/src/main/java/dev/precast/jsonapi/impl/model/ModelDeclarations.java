package dev.precast.jsonapi.impl.model;

import dev.precast.internal.Name;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.internal.Declarations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what generated code declares, for a {@link ResourceModel} to make its tables from. */
final class ModelDeclarations implements Declarations {
  @Nullable String type;
  final Set<String> attributes = new LinkedHashSet<>();
  final Set<String> nullableAttributes = new LinkedHashSet<>();
  final Set<String> patchAttributes = new HashSet<>();
  final Set<String> flattenedAttributes = new HashSet<>();
  final Map<String, String> attributeOfAlias = new HashMap<>();
  final List<String> secrets = new ArrayList<>();
  boolean requiresId;
  boolean keepsUnknown;
  boolean rejectsUnknown;
  boolean isFallback;
  boolean isConstructed;
  final List<DeclaredRelationship> fields = new ArrayList<>();
  final List<Integer> requiredFields = new ArrayList<>();
  final List<Name> spellings = new ArrayList<>();
  final List<Integer> fieldOfSpelling = new ArrayList<>();

  private final ResourceModel owner;

  ModelDeclarations(ResourceModel owner) {
    this.owner = owner;
  }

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
  public void patchAttributes(String... names) {
    attributes(names);
    Collections.addAll(patchAttributes, names);
  }

  @Override
  public void flattenedAttributes(String... names) {
    attributes(names);
    Collections.addAll(flattenedAttributes, names);
  }

  @Override
  public void aliases(String attribute, String... aliases) {
    for (String alias : aliases) {
      attributeOfAlias.put(alias, attribute);
    }
  }

  @Override
  public void toOne(Class<? extends Resource> target, String... names) {
    add(new DeclaredRelationship(owner, names[0], target, false), names);
  }

  @Override
  public void toMany(Class<? extends Resource> target, String... names) {
    add(new DeclaredRelationship(owner, names[0], target, true), names);
  }

  private void add(DeclaredRelationship field, String[] names) {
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

  @Override
  public void fallback() {
    isFallback = true;
  }

  @Override
  public void constructed() {
    isConstructed = true;
  }
}
