package dev.precast.language.apis.geojson;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTuple;
import dev.precast.annotation.Tagging;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any GeoJSON object. Its tag is the simple name of its type. */
@JsonSubtypes
sealed interface GeoJson {
  List<Double> bbox();

  /** The RFC allows any other member in any object. */
  @JsonExtras
  Map<String, JsonValue> foreignMembers();

  @JsonModel
  non-sealed interface FeatureCollection extends GeoJson {
    List<Feature> features();
  }

  @JsonModel
  non-sealed interface Feature extends GeoJson {
    @Nullable Id id();

    @JsonMember(required = true)
    @Nullable Geometry geometry();

    @JsonMember(required = true)
    Map<String, JsonValue> properties();
  }

  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Id {}

  @JsonScalar
  record TextId(String value) implements Id {}

  @JsonScalar
  record NumericId(BigDecimal value) implements Id {}

  @JsonSubtypes
  sealed interface Geometry extends GeoJson {}

  @JsonModel
  non-sealed interface Point extends Geometry {
    Position coordinates();
  }

  @JsonModel
  non-sealed interface MultiPoint extends Geometry {
    List<Position> coordinates();
  }

  @JsonModel
  non-sealed interface LineString extends Geometry {
    List<Position> coordinates();
  }

  @JsonModel
  non-sealed interface MultiLineString extends Geometry {
    List<List<Position>> coordinates();
  }

  @JsonModel
  non-sealed interface Polygon extends Geometry {
    List<List<Position>> coordinates();
  }

  @JsonModel
  non-sealed interface MultiPolygon extends Geometry {
    List<List<List<Position>>> coordinates();
  }

  @JsonModel
  non-sealed interface GeometryCollection extends Geometry {
    List<Geometry> geometries();
  }

  @JsonTuple
  record Position(double longitude, double latitude, @Nullable Double altitude) {}
}
