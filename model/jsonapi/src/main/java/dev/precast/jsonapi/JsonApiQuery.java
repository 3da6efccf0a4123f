package dev.precast.jsonapi;

import dev.precast.internal.Violations;
import dev.precast.jsonapi.impl.Refusals;
import dev.precast.jsonapi.impl.Syntax;
import dev.precast.jsonapi.impl.http.FormEncoding;
import dev.precast.jsonapi.impl.http.ParameterNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The query of a URL: {@code include}, {@code fields}, {@code sort}, {@code page}, {@code filter}
 * and any other parameters. A client builds one, and a server gets one from a {@link
 * JsonApiQueryParser}.
 *
 * <pre>{@code
 * String url = JsonApiQuery.EMPTY.withInclude("author").withPage("size", 20).appendTo("/articles");
 * // /articles?include=author&page%5Bsize%5D=20
 * }</pre>
 *
 * <p>Names and values are always given and returned without escapes.
 */
public final class JsonApiQuery {
  /** The query without parameters. */
  public static final JsonApiQuery EMPTY = new JsonApiQuery(Collections.emptyMap());

  /** One criterion of {@code sort}. */
  public static final class SortField {
    private final String text;

    private SortField(String text) {
      this.text = text;
    }

    /** Returns an attribute, or a path to one such as {@code author.name}. */
    public String name() {
      return isDescending() ? text.substring(1) : text;
    }

    /** Returns whether the name has a minus in front. */
    public boolean isDescending() {
      return text.startsWith("-");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof SortField && text.equals(((SortField) other).text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    /** Returns the criterion as the query has it. */
    @Override
    public String toString() {
      return text;
    }
  }

  private final Map<String, List<String>> parameters;

  private JsonApiQuery(Map<String, List<String>> parameters) {
    this.parameters = Collections.unmodifiableMap(parameters);
  }

  /**
   * Decodes a query without checking it, as a client may for a link that it got.
   *
   * @param rawQuery the query with its escapes, as {@code URI.getRawQuery()} gives it; null for
   *     none
   * @throws JsonApiRequestException if escapes spell something that is not UTF-8
   */
  public static JsonApiQuery parse(@Nullable String rawQuery) {
    if (rawQuery == null) {
      return EMPTY;
    }
    Map<String, List<String>> parameters =
        FormEncoding.parse(rawQuery.startsWith("?") ? rawQuery.substring(1) : rawQuery);
    for (Map.Entry<String, List<String>> parameter : parameters.entrySet()) {
      parameter.setValue(Collections.unmodifiableList(parameter.getValue()));
    }
    return new JsonApiQuery(parameters);
  }

  /** Returns whether there is a parameter {@code include}. An empty one asks for no resources. */
  public boolean hasInclude() {
    return parameters.containsKey("include");
  }

  /** Returns the include paths, such as {@code comments.author}. */
  public List<String> include() {
    return Syntax.splitLists(values("include"));
  }

  /** Returns the sparse fieldsets, by type. */
  public Map<String, List<String>> fields() {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> parameter : parameters.entrySet()) {
      String type = ParameterNames.fieldsetType(parameter.getKey());
      if (type != null) {
        fields.put(type, Syntax.splitLists(parameter.getValue()));
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  /** Returns the criteria to sort by, with the one that counts most first. */
  public List<SortField> sort() {
    List<SortField> fields = new ArrayList<>();
    for (String field : Syntax.splitLists(values("sort"))) {
      fields.add(new SortField(field));
    }
    return Collections.unmodifiableList(fields);
  }

  /** Returns the {@linkplain #get value} of {@code filter[key]}. */
  public @Nullable String filter(String key) {
    return get("filter[" + key + "]");
  }

  /** Returns the {@linkplain #get value} of {@code page[key]}, such as a cursor. */
  public @Nullable String page(String key) {
    return get("page[" + key + "]");
  }

  /**
   * Returns {@code page[key]} as a number, as in {@code page("size", 20, 1, 100)}.
   *
   * @throws JsonApiRequestException with a 400 unless it is absent or a whole number in the range
   */
  public int page(String key, int ifAbsent, int min, int max) {
    String text = page(key);
    if (text == null) {
      return ifAbsent;
    }
    long number = text.matches("-?[0-9]{1,10}") ? Long.parseLong(text) : Long.MAX_VALUE;
    if (number < min || number > max) {
      throw Refusals.ofParameter(
          "page[" + key + "]",
          "Expected a whole number from "
              + min
              + " to "
              + max
              + " but found "
              + Violations.quote(text));
    }
    return (int) number;
  }

  /**
   * Returns the value of a parameter such as {@code filter[price][gt]}, or null if it is absent.
   *
   * @throws JsonApiRequestException with a 400 if it has several different values
   */
  public @Nullable String get(String name) {
    List<String> values = values(name);
    for (String value : values) {
      if (!value.equals(values.get(0))) {
        throw Refusals.ofParameter(name, "Expected one value but found several");
      }
    }
    return values.isEmpty() ? null : values.get(0);
  }

  /** Returns all the parameters, each with all its values, in the order in which they came. */
  public Map<String, List<String>> parameters() {
    return parameters;
  }

  private List<String> values(String name) {
    List<String> values = parameters.get(name);
    return values == null ? Collections.emptyList() : values;
  }

  /** Returns a copy with these include paths. With none, it asks the server to include nothing. */
  public JsonApiQuery withInclude(String... paths) {
    return with("include", join(paths));
  }

  /** Returns a copy that asks for only these fields of a type. */
  public JsonApiQuery withFields(String type, String... fields) {
    return with("fields[" + type + "]", join(fields));
  }

  /** Returns a copy that sorts by these fields, as in {@code withSort("-created", "title")}. */
  public JsonApiQuery withSort(String... fields) {
    return fields.length == 0 ? with("sort") : with("sort", join(fields));
  }

  /** Returns a copy with {@code filter[key]}. */
  public JsonApiQuery withFilter(String key, String value) {
    return with("filter[" + key + "]", value);
  }

  /** Returns a copy with {@code page[key]}. */
  public JsonApiQuery withPage(String key, String value) {
    return with("page[" + key + "]", value);
  }

  /** Does the same with a number. */
  public JsonApiQuery withPage(String key, long value) {
    return withPage(key, Long.toString(value));
  }

  /**
   * Returns a copy in which a parameter stands once for each of these values, and so not at all for
   * none.
   */
  public JsonApiQuery with(String name, String... values) {
    List<String> all = new ArrayList<>();
    for (String value : values) {
      all.add(Objects.requireNonNull(value));
    }
    Map<String, List<String>> copy = new LinkedHashMap<>(parameters);
    if (all.isEmpty()) {
      copy.remove(name);
    } else {
      copy.put(Objects.requireNonNull(name), Collections.unmodifiableList(all));
    }
    return new JsonApiQuery(copy);
  }

  private static String join(String[] names) {
    StringBuilder list = new StringBuilder();
    for (String name : Syntax.splitLists(Arrays.asList(names))) {
      list.append(',').append(name);
    }
    return list.substring(Math.min(1, list.length()));
  }

  /** Returns a URL or a path with this query added, after any query that it has already. */
  public String appendTo(String url) {
    if (parameters.isEmpty()) {
      return url;
    }
    int hash = url.indexOf('#');
    String start = hash < 0 ? url : url.substring(0, hash);
    String separator = start.indexOf('?') < 0 ? "?" : start.endsWith("?") ? "" : "&";
    return start + separator + this + url.substring(start.length());
  }

  /** Queries are equal if they have the same parameters, in any order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonApiQuery && parameters.equals(((JsonApiQuery) other).parameters);
  }

  @Override
  public int hashCode() {
    return parameters.hashCode();
  }

  /** Returns the query with its escapes, and without a question mark. */
  @Override
  public String toString() {
    return FormEncoding.format(parameters);
  }
}
