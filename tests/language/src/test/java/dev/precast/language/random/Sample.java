package dev.precast.language.random;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One value, and the JSON that the rules of the language give it, worked out without Precast.
 *
 * @param java the expression that builds it
 * @param built what is written for the built value
 * @param given another spelling, which reads as an equal value
 * @param echoed what is written after reading that spelling
 * @param features what writing and reading it puts to the test
 */
record Sample(String java, JsonNode built, JsonNode given, JsonNode echoed, Set<Feature> features) {
  static final JsonNode ABSENT = MissingNode.getInstance();
  static final JsonNode NULL = NullNode.getInstance();

  Sample(String java, JsonNode built, JsonNode given, JsonNode echoed) {
    this(java, built, given, echoed, Set.of());
  }

  static Sample of(String java, JsonNode json) {
    return new Sample(java, json, json, json);
  }

  Sample withJava(String format) {
    return new Sample(format.replace("#", java), built, given, echoed, features);
  }

  Sample withBuilt(JsonNode json) {
    return new Sample(java, json, given, echoed, features);
  }

  Sample readAs(JsonNode newGiven, JsonNode newEchoed) {
    return new Sample(java, built, newGiven, newEchoed, features);
  }

  Sample showing(Feature feature) {
    return showing(Set.of(feature));
  }

  Sample showing(Collection<Feature> more) {
    Set<Feature> all = EnumSet.noneOf(Feature.class);
    all.addAll(features);
    all.addAll(more);
    return new Sample(java, built, given, echoed, all);
  }

  Sample showingIf(boolean shown, Feature feature) {
    return shown ? showing(feature) : this;
  }

  Sample map(UnaryOperator<JsonNode> change) {
    return new Sample(
        java, change.apply(built), change.apply(given), change.apply(echoed), features);
  }

  /** Returns an array whose Java is the elements', separated by commas. */
  static Sample array(List<Sample> elements) {
    return new Sample(
        elements.stream().map(Sample::java).collect(Collectors.joining(", ")),
        array(elements, Sample::built),
        array(elements, Sample::given),
        array(elements, Sample::echoed),
        featuresOf(elements));
  }

  private static ArrayNode array(List<Sample> elements, Function<Sample, JsonNode> part) {
    return JsonNodeFactory.instance
        .arrayNode()
        .addAll(elements.stream().map(part).filter(json -> !json.isMissingNode()).toList());
  }

  static Sample object(String java, Map<String, Sample> members) {
    return new Sample(
        java,
        object(members, Sample::built),
        object(members, Sample::given),
        object(members, Sample::echoed),
        featuresOf(members.values()));
  }

  private static ObjectNode object(Map<String, Sample> members, Function<Sample, JsonNode> part) {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    members.forEach(
        (name, member) -> {
          if (!part.apply(member).isMissingNode()) {
            object.set(name, part.apply(member));
          }
        });
    return object;
  }

  /** Returns the first of each that are written alike. */
  static List<Sample> distinct(List<Sample> samples) {
    Map<JsonNode, Sample> byJson = new LinkedHashMap<>();
    samples.forEach(sample -> byJson.putIfAbsent(sample.built, sample));
    return List.copyOf(byJson.values());
  }

  private static Set<Feature> featuresOf(Collection<Sample> parts) {
    return parts.stream().flatMap(part -> part.features.stream()).collect(Collectors.toSet());
  }
}
