package dev.precast.language.apis.geojson;

import static dev.precast.language.apis.Corpus.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  private static <T extends GeoJson> T read(Class<T> type, String name, int untyped) {
    return type.cast(roundTrip(GeoJsonJson.CODEC, "geojson/" + name + ".geojson", untyped));
  }

  @Test
  void aPositionMayHaveAnAltitude() {
    assertThat(read(GeoJson.Point.class, "good-point-3d", 0).coordinates())
        .isEqualTo(new GeoJson.Position(100, 0, 15.0));
  }

  @Test
  void geometriesNest() {
    List<GeoJson.Geometry> geometries =
        read(GeoJson.GeometryCollection.class, "good-geometrycollection", 0).geometries();
    assertThat(((GeoJson.LineString) geometries.get(1)).coordinates())
        .containsExactly(new GeoJson.Position(101, 0, null), new GeoJson.Position(102, 1, null));
  }

  @Test
  void anIdIsANumberOrAString() {
    assertThat(read(GeoJson.Feature.class, "good-feature-with-id", 1).id())
        .isEqualTo(new GeoJson.NumericId(BigDecimal.valueOf(100)));
    assertThat(read(GeoJson.Feature.class, "good-feature-with-string-id", 1).id())
        .isEqualTo(new GeoJson.TextId("myfeature"));
  }

  @Test
  void aFeatureMayHaveNoPlace() {
    assertThat(
            read(GeoJson.FeatureCollection.class, "nullgeometry", 0).features().get(0).geometry())
        .isNull();
  }

  @Test
  void onlyPropertiesAndForeignMembersAreUntyped() {
    int properties = 5;
    int foreignMembers = 5;
    GeoJson.FeatureCollection collection =
        read(
            GeoJson.FeatureCollection.class,
            "good-featurecollection-extensions",
            properties + foreignMembers);
    assertThat(collection.foreignMembers()).isEqualTo(Map.of("custom", JsonValue.TRUE));
    assertThat(((GeoJson.Polygon) collection.features().get(2).geometry()).coordinates().get(0))
        .hasSize(5);
  }
}
