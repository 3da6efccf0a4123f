package dev.precast.jsonapi.impl.model;

import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Syntax;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which resources of a graph a document writes, and which of their members. */
public final class Selection {
  public static final Selection EVERYTHING = new Selection(DocumentKind.RESPONSE);
  public static final Selection CREATE = new Selection(DocumentKind.CREATE);
  public static final Selection UPDATE = new Selection(DocumentKind.UPDATE);

  private final DocumentKind kind;

  // These are set only on a new copy, before it is returned.
  private @Nullable Set<String> paths;
  private boolean allPaths;
  private boolean onlyPaths;
  private Map<String, Set<String>> fields = Collections.emptyMap();
  private boolean allAttributes;
  private @Nullable Resource original;

  private Selection(DocumentKind kind) {
    this.kind = kind;
  }

  private Selection copy() {
    Selection copy = new Selection(kind);
    copy.paths = paths;
    copy.allPaths = allPaths;
    copy.onlyPaths = onlyPaths;
    copy.fields = fields;
    copy.allAttributes = allAttributes;
    copy.original = original;
    return copy;
  }

  public boolean isRequest() {
    return kind != DocumentKind.RESPONSE;
  }

  public boolean isUpdate() {
    return kind == DocumentKind.UPDATE;
  }

  /** Returns the include paths, or null if none were asked for. */
  public @Nullable Set<String> paths() {
    return paths;
  }

  public boolean allPaths() {
    return allPaths;
  }

  /**
   * Returns whether the resources that the document was given are written only if a path reaches
   * them.
   */
  public boolean onlyPaths() {
    return onlyPaths;
  }

  /** Returns the sparse fieldset of a type, or null if it has none. */
  public @Nullable Set<String> fieldsOf(String type) {
    return fields.get(type);
  }

  public boolean allAttributes() {
    return allAttributes;
  }

  /** Returns the resource to compare with, if an update is to send only what differs. */
  public @Nullable Resource original() {
    return original;
  }

  /** Returns whether a resource is written otherwise than straight from its parts. */
  public boolean narrows(ResourceParts parts) {
    return isRequest()
        || allAttributes
        || parts.attributes == ResourceParts.Attributes.IF_ANY
        || fields.containsKey(parts.type);
  }

  public Selection withPaths(String[] more) {
    Set<String> all = paths == null ? new LinkedHashSet<>() : new LinkedHashSet<>(paths);
    all.addAll(Syntax.splitLists(Arrays.asList(more)));
    Selection copy = copy();
    copy.paths = all;
    return copy;
  }

  public Selection withAllPaths() {
    Selection copy = copy();
    copy.allPaths = true;
    return copy;
  }

  /** Takes null for a document that is to have no member {@code included}. */
  public Selection withOnlyPaths(@Nullable List<String> only) {
    Selection copy = copy();
    copy.paths = only == null ? null : new LinkedHashSet<>(only);
    copy.allPaths = false;
    copy.onlyPaths = true;
    return copy;
  }

  /** Once a query has been applied, a later fieldset can only narrow what that asked for. */
  public Selection withFields(String type, String[] names) {
    return withFields(
        Collections.singletonMap(type, Syntax.splitLists(Arrays.asList(names))), onlyPaths);
  }

  /**
   * Sets some fieldsets.
   *
   * @param onlyFewer whether a type that has a fieldset already gets the fields that are in both
   */
  public Selection withFields(Map<String, List<String>> byType, boolean onlyFewer) {
    Selection copy = copy();
    copy.fields = new HashMap<>(fields);
    for (Map.Entry<String, List<String>> fieldset : byType.entrySet()) {
      Set<String> names = new LinkedHashSet<>(fieldset.getValue());
      Set<String> before = copy.fields.put(fieldset.getKey(), names);
      if (onlyFewer && before != null) {
        names.retainAll(before);
      }
    }
    return copy;
  }

  public Selection withAllAttributes() {
    Selection copy = copy();
    copy.allAttributes = true;
    return copy;
  }

  public Selection withOriginal(Resource resource) {
    Selection copy = copy();
    copy.original = resource;
    return copy;
  }

  private List<@Nullable Object> content() {
    return Arrays.asList(kind, paths, allPaths, onlyPaths, fields, allAttributes, original);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection && content().equals(((Selection) other).content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }
}
