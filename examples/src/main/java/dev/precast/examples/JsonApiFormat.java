package dev.precast.examples;

import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.jsonapi.ApiError;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.DocumentKind;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.JsonApiValidator;
import dev.precast.jsonapi.Rules;
import dev.precast.jsonapi.UntypedResource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JSON:API documents of any server, read without a model. */
final class JsonApiFormat implements Format {
  @Override
  public String name() {
    return "jsonapi";
  }

  @Override
  public String description() {
    return "a JSON:API document; validate expects a response or Atomic Operations";
  }

  @Override
  public List<String> summary(byte[] json) {
    Document<List<UntypedResource>> document = JsonApi.UNTYPED.read(json);
    List<UntypedResource> data = Objects.requireNonNullElse(document.dataOrNull(), List.of());
    List<UntypedResource> included = document.included(UntypedResource.class);
    List<String> lines = new ArrayList<>();
    lines.add("Data: " + describeData(document, data));
    if (!included.isEmpty()) {
      lines.add("Included: " + tally(included.stream().map(UntypedResource::type)));
    }
    String states =
        tally(
            Stream.concat(data.stream(), included.stream())
                .flatMap(resource -> resource.relationships().values().stream())
                .map(
                    relationship ->
                        switch (relationship.state()) {
                          case RESOLVED -> "resolved";
                          case UNRESOLVED -> "not included";
                          case EMPTY -> "empty";
                          case NO_LINKAGE, ABSENT -> "without linkage";
                        }));
    if (!states.isEmpty()) {
      lines.add("Relationships: " + states);
    }
    if (!document.operations().isEmpty()) {
      lines.add(
          "Operations: "
              + tally(document.operations().stream().map(op -> String.valueOf(op.op()))));
    }
    if (!document.results().isEmpty()) {
      lines.add("Results: " + document.results().size());
    }
    document.errors().forEach(error -> lines.add("Error: " + describe(error)));
    if (document.links().next() != null) {
      lines.add("Next page: " + document.links().next());
    }
    return lines;
  }

  @Override
  public String print(byte[] json, JsonOptions options) {
    return JsonApi.UNTYPED.with(options).toJson(JsonApi.UNTYPED.read(json));
  }

  @Override
  public List<Violation> validate(byte[] json) {
    JsonValue document = JsonValue.CODEC.read(json);
    DocumentKind kind =
        document.get("atomic:operations") == null ? DocumentKind.RESPONSE : DocumentKind.OPERATIONS;
    return JsonApiValidator.validate(document, kind, Rules.SPECIFICATION);
  }

  private static String describeData(Document<?> document, List<UntypedResource> data) {
    if (document.isCollection()) {
      return data.isEmpty()
          ? "an empty collection"
          : tally(data.stream().map(UntypedResource::type));
    }
    if (data.isEmpty()) {
      return document.hasData() ? "null" : "none";
    }
    UntypedResource only = data.get(0);
    return only.identifier().isComplete() ? only.identifier().toString() : "new " + only.type();
  }

  private static String describe(ApiError error) {
    String text =
        Stream.of(error.status(), error.code(), error.title(), error.detail())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? error.toString() : text;
  }

  /** Returns how often each word occurs, as in "2 comments, 1 people". */
  private static String tally(Stream<String> words) {
    return words
        .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }
}
