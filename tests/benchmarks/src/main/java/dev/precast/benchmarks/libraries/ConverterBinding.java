package dev.precast.benchmarks.libraries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.jasminb.jsonapi.JSONAPIDocument;
import com.github.jasminb.jsonapi.ResourceConverter;
import com.github.jasminb.jsonapi.exceptions.DocumentSerializationException;
import dev.precast.benchmarks.converter.Transit;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** jsonapi-converter, which like Precast resolves the graph of resources. */
public final class ConverterBinding
    implements Binding<JSONAPIDocument<List<Transit.RoutePattern>>> {
  private final ResourceConverter converter;

  /** Registers the types of resource. */
  public ConverterBinding() {
    converter =
        new ResourceConverter(
            JacksonBinding.mapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE),
            Transit.RoutePattern.class,
            Transit.Trip.class,
            Transit.Stop.class,
            Transit.Route.class);
  }

  @Override
  public JSONAPIDocument<List<Transit.RoutePattern>> read(byte[] json) {
    return converter.readDocumentCollection(json, Transit.RoutePattern.class);
  }

  @Override
  public JSONAPIDocument<List<Transit.RoutePattern>> read(InputStream json) {
    return converter.readDocumentCollection(json, Transit.RoutePattern.class);
  }

  /**
   * Serves the check alone. The converter overflows the stack when it includes a cycle, so the
   * graph is walked here.
   */
  @Override
  public byte[] write(JSONAPIDocument<List<Transit.RoutePattern>> value) throws IOException {
    Set<Transit.Resource> reached = new LinkedHashSet<>();
    List<Transit.RoutePattern> data = Objects.requireNonNull(value.get());
    data.forEach(pattern -> reach(pattern, reached));
    data.forEach(reached::remove);
    try {
      ObjectMapper trees = new ObjectMapper();
      ObjectNode document = (ObjectNode) trees.readTree(converter.writeDocumentCollection(value));
      byte[] included = converter.writeDocumentCollection(new JSONAPIDocument<>(reached));
      document.set("included", trees.readTree(included).get("data"));
      return trees.writeValueAsBytes(document);
    } catch (DocumentSerializationException e) {
      throw new IOException(e);
    }
  }

  /** A target that the document does not include is a stub, with an id and no links. */
  private static void reach(Transit.@Nullable Resource resource, Set<Transit.Resource> reached) {
    if (resource == null || resource.links == null || !reached.add(resource)) {
      return;
    }
    if (resource instanceof Transit.RoutePattern pattern) {
      reach(pattern.representativeTrip, reached);
      reach(pattern.route, reached);
    } else if (resource instanceof Transit.Trip trip) {
      reach(trip.route, reached);
      if (trip.stops != null) {
        trip.stops.forEach(stop -> reach(stop, reached));
      }
    } else if (resource instanceof Transit.Stop stop) {
      reach(stop.parentStation, reached);
    }
  }

  /**
   * A graph keeps no order of the included resources, and a relationship that has only links is not
   * written.
   */
  @Override
  public void dropWhatIsNotKept(JsonNode document) {
    ObjectNode root = (ObjectNode) document;
    ObjectNode byIdentifier = root.objectNode();
    for (JsonNode resource : root.path("included")) {
      if (resource.path("relationships") instanceof ObjectNode relationships) {
        relationships.properties().removeIf(entry -> !entry.getValue().has("data"));
      }
      byIdentifier.set(
          resource.path("type").asText() + " " + resource.path("id").asText(), resource);
    }
    root.set("included", byIdentifier);
  }
}
