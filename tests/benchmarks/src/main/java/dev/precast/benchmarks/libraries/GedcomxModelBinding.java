package dev.precast.benchmarks.libraries;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.util.List;
import org.gedcomx.Gedcomx;
import org.gedcomx.rt.json.GedcomJacksonModule;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** The official GEDCOM X model, with the mapper that it makes for itself. */
public final class GedcomxModelBinding implements Binding<Gedcomx> {
  /** The model would drop this extension, which it has no class for. */
  public static final class Extended extends Gedcomx {
    @JsonProperty public @Nullable List<Object> childAndParentsRelationships;
  }

  private final JsonMapper mapper = GedcomJacksonModule.createJsonMapper(Extended.class);
  private final ObjectReader reader = mapper.readerFor(Extended.class);

  @Override
  public Gedcomx read(byte[] json) {
    return reader.readValue(json);
  }

  @Override
  public Gedcomx read(InputStream json) {
    return reader.readValue(json);
  }

  @Override
  public byte[] write(Gedcomx value) {
    return mapper.writer().with(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS).writeValueAsBytes(value);
  }

  /** It writes a lone identifier as an array. */
  @Override
  public void dropWhatIsNotKept(JsonNode document) {
    for (JsonNode node : document.findValues("identifiers")) {
      ObjectNode identifiers = (ObjectNode) node;
      for (var entry : identifiers.properties()) {
        if (entry.getValue().isTextual()) {
          entry.setValue(identifiers.arrayNode().add(entry.getValue()));
        }
      }
    }
  }
}
