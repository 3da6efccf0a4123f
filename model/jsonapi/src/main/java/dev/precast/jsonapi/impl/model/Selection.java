package dev.precast.jsonapi.impl.model;

import dev.precast.jsonapi.DocumentKind;
import java.util.ArrayList;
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
  public static final Selection EVERYTHING = of(DocumentKind.RESPONSE);
  public static final Selection CREATE = of(DocumentKind.CREATE);
  public static final Selection UPDATE = of(DocumentKind.UPDATE);

  public final DocumentKind kind;

  /** The include paths, or null if none were asked for. */
  public final @Nullable Set<String> paths;

  public final boolean allPaths;

  /** The sparse fieldsets, by type. */
  public final Map<String, Set<String>> fields;

  private Selection(
      DocumentKind kind,
      @Nullable Set<String> paths,
      boolean allPaths,
      Map<String, Set<String>> fields) {
    this.kind = kind;
    this.paths = paths;
    this.allPaths = allPaths;
    this.fields = fields;
  }

  private static Selection of(DocumentKind kind) {
    return new Selection(kind, null, false, Collections.emptyMap());
  }

  public Selection withPaths(String[] more) {
    Set<String> all = paths == null ? new LinkedHashSet<>() : new LinkedHashSet<>(paths);
    all.addAll(split(more));
    return new Selection(kind, all, allPaths, fields);
  }

  public Selection withAllPaths() {
    return new Selection(kind, paths, true, fields);
  }

  public Selection withFields(String type, String[] names) {
    Map<String, Set<String>> all = new HashMap<>(fields);
    all.put(type, new LinkedHashSet<>(split(names)));
    return new Selection(kind, paths, allPaths, all);
  }

  /** Whether a resource is written otherwise than straight from its parts. */
  public boolean narrows(ResourceParts parts) {
    return kind != DocumentKind.RESPONSE
        || parts.attributes == ResourceParts.Attributes.IF_ANY
        || fields.containsKey(parts.type);
  }

  /** No member name has a comma, so a query parameter's value can be given as it is. */
  private static List<String> split(String[] lists) {
    List<String> names = new ArrayList<>();
    for (String list : lists) {
      if (!list.isEmpty()) {
        Collections.addAll(names, list.split(",", -1));
      }
    }
    return names;
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(kind, paths, allPaths, fields);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection && parts().equals(((Selection) other).parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
