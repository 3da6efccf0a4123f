package dev.precast.jsonapi.impl.http;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.JsonApiQuery;
import dev.precast.jsonapi.JsonApiRequestException;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.model.DeclaredRelationship;
import dev.precast.jsonapi.impl.model.PathPosition;
import dev.precast.jsonapi.impl.model.ResourceModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one endpoint takes in its query. */
public final class QueryRules {
  private static final String INCLUDE = "include";
  private static final String SORT = "sort";

  private final ResourceModel root;

  /** Set if the endpoint is the own URL of this relationship of the root. */
  private final @Nullable String relationship;

  /** Where the paths of sort fields start. */
  private final PathPosition primary;

  // These are set only on a new copy, before it is returned. Null means that there is no list.
  private @Nullable Set<String> includePaths;
  private @Nullable Set<String> sortFields;
  private @Nullable Set<String> parameters;
  private int maxPaths = 20;
  private int maxDepth = 5;

  public QueryRules(ResourceModel root, @Nullable String relationship) {
    this.root = root;
    this.relationship = relationship;
    this.primary = relationship == null ? PathPosition.at(root) : followOwn(root, relationship);
  }

  /** Follows a path that the server's author gave, whose mistake is not a client's to hear of. */
  private static PathPosition followOwn(ResourceModel root, String path) {
    try {
      return PathPosition.at(root).follow(PathPosition.steps(path), INCLUDE, path);
    } catch (JsonApiRequestException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private QueryRules copy() {
    QueryRules copy = new QueryRules(root, relationship);
    copy.includePaths = includePaths;
    copy.sortFields = sortFields;
    copy.parameters = parameters;
    copy.maxPaths = maxPaths;
    copy.maxDepth = maxDepth;
    return copy;
  }

  public QueryRules withIncludePaths(List<String> paths) {
    Set<String> all = new LinkedHashSet<>();
    for (String path : paths) {
      followOwn(root, path);
      for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
        all.add(path.substring(0, dot));
      }
      all.add(path);
    }
    QueryRules copy = copy();
    copy.includePaths = all;
    return copy;
  }

  public QueryRules withSortFields(List<String> names) {
    QueryRules copy = copy();
    copy.sortFields = new LinkedHashSet<>(names);
    return copy;
  }

  public QueryRules withParameters(List<String> names) {
    for (String name : names) {
      if (!isPageOrFilter(name) && !ParameterNames.isCustom(ParameterNames.base(name))) {
        throw new IllegalArgumentException(
            "JSON:API does not leave the parameter "
                + Violations.quote(name)
                + " to a server; use filter[...], or a name with a capital letter");
      }
    }
    QueryRules copy = copy();
    copy.parameters = new LinkedHashSet<>(names);
    return copy;
  }

  public QueryRules withLimits(int paths, int depth) {
    if (paths < 1 || depth < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    QueryRules copy = copy();
    copy.maxPaths = paths;
    copy.maxDepth = depth;
    return copy;
  }

  public void check(JsonApiQuery query) {
    for (Map.Entry<String, List<String>> parameter : query.parameters().entrySet()) {
      String name = parameter.getKey();
      String type = ParameterNames.fieldsetType(name);
      if (name.equals(INCLUDE)) {
        checkInclude(query.include());
      } else if (name.equals(SORT)) {
        checkSort(query.sort());
      } else if (type != null) {
        checkFieldset(name, type, Syntax.splitLists(parameter.getValue()));
      } else {
        checkOther(name);
      }
    }
  }

  private void checkInclude(List<String> paths) {
    checkCount(INCLUDE, paths.size(), includePaths);
    for (String path : paths) {
      List<String> steps = steps(INCLUDE, path, 0);
      if (relationship != null) {
        PathPosition.requireStart(relationship, path);
      }
      checkListed(INCLUDE, path, includePaths);
      PathPosition.at(root).follow(steps, INCLUDE, path);
    }
  }

  private void checkSort(List<JsonApiQuery.SortField> fields) {
    checkCount(SORT, fields.size(), sortFields);
    if (fields.isEmpty()) {
      throw Refusals.ofParameter(SORT, "Expected at least one field to sort by");
    }
    for (JsonApiQuery.SortField field : fields) {
      String path = field.name();
      checkListed(SORT, path, sortFields);
      if (sortFields == null) {
        List<String> steps = steps(SORT, path, 1);
        String last = steps.get(steps.size() - 1);
        PathPosition owner = primary.follow(steps.subList(0, steps.size() - 1), SORT, path);
        if (!last.equals("id") && !owner.mayShow(last)) {
          throw PathPosition.refusal(SORT, path, "there is no attribute " + Violations.quote(last));
        }
      }
    }
  }

  private void checkCount(String parameter, int count, @Nullable Set<String> allowed) {
    if (allowed != null && allowed.isEmpty()) {
      throw Refusals.ofParameter(parameter, "This URL does not support " + parameter);
    } else if (count > maxPaths) {
      throw Refusals.ofParameter(
          parameter, "Expected at most " + maxPaths + " paths but found " + count);
    }
  }

  private static void checkListed(String parameter, String path, @Nullable Set<String> allowed) {
    if (allowed != null && !allowed.contains(path)) {
      throw PathPosition.refusal(parameter, path, "this URL supports only " + allowed);
    }
  }

  /** Takes how many steps at the end of the path are no relationships. */
  private List<String> steps(String parameter, String path, int attributes) {
    List<String> steps = PathPosition.steps(path);
    if (steps.contains("")) {
      throw PathPosition.refusal(parameter, path, "a name is empty");
    } else if (steps.size() - attributes > maxDepth) {
      throw PathPosition.refusal(
          parameter, path, "a path may follow at most " + maxDepth + " relationships");
    }
    return steps;
  }

  private void checkFieldset(String parameter, String type, List<String> fields) {
    ResourceModel model = root.reachable().byType.get(type);
    if (model == null && (type.isEmpty() || !mayHoldOtherTypes())) {
      throw Refusals.ofParameter(
          parameter,
          Violations.quote(type) + " is not among the types " + root.reachable().byType.keySet());
    }
    for (String field : fields) {
      if (field.isEmpty() || (model != null && !model.mayHave(field))) {
        throw Refusals.ofParameter(
            parameter,
            "The type "
                + Violations.excerpt(type)
                + " has no attribute or relationship "
                + Violations.quote(field));
      }
    }
  }

  private boolean mayHoldOtherTypes() {
    for (ResourceModel model : root.reachable().byType.values()) {
      for (DeclaredRelationship field : model.fields) {
        if (field.target == Resource.class) {
          return true;
        }
      }
    }
    return root.reachable().hasFallback();
  }

  private void checkOther(String name) {
    boolean isSupported =
        parameters == null
            ? isPageOrFilter(name) && ParameterNames.hasLegalKeys(name)
            : parameters.contains(name);
    if (!isSupported) {
      throw Refusals.ofParameter(
          name, "This URL does not support the parameter " + Violations.quote(name));
    }
  }

  private static boolean isPageOrFilter(String name) {
    String base = ParameterNames.base(name);
    return base.equals("page") || base.equals("filter");
  }
}
