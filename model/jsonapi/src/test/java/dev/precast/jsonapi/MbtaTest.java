package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.Naming;
import dev.precast.testing.JsonAssert;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Boston's transit API puts {@code type} last, and has an attribute of that name too. */
class MbtaTest {
  interface Transit extends Resource {
    @JsonExtras
    Map<String, JsonValue> extras();
  }

  @JsonApiResource(value = "route", naming = Naming.SNAKE_CASE)
  interface Route extends Transit {
    List<String> directionNames();

    String longName();

    @Nullable Integer type();

    ToOne<Resource> line();

    ToMany<Pattern> routePatterns();
  }

  @JsonApiResource(value = "route_pattern", naming = Naming.SNAKE_CASE)
  interface Pattern extends Transit {
    String name();

    ToOne<Trip> representativeTrip();

    ToOne<Route> route();
  }

  @JsonApiResource(value = "trip", naming = Naming.SNAKE_CASE)
  interface Trip extends Transit {
    @Nullable String headsign();

    ToOne<Pattern> routePattern();

    ToOne<Resource> shape();

    ToMany<Stop> stops();
  }

  @JsonApiResource(value = "stop", naming = Naming.SNAKE_CASE)
  interface Stop extends Transit {
    @Nullable Double latitude();

    @Nullable String name();

    ToMany<Resource> facilities();

    ToOne<Stop> parentStation();
  }

  @Test
  void walksFromRoutesToTheirStops() {
    byte[] bytes = Corpus.bytes("servers/mbta/routes-patterns-shapes-stops.json");
    Document<List<Route>> document = MbtaTest_RouteJson.MANY.read(bytes);
    Route red = document.data().get(0);
    Pattern pattern = red.routePatterns().get().get(0);
    Trip trip = pattern.representativeTrip().get();
    List<Stop> stops = trip.stops().get();

    assertThat(document.data()).hasSize(21);
    assertThat(red.longName()).isEqualTo("Red Line");
    assertThat(red.type()).isEqualTo(1);
    assertThat(red.directionNames()).containsExactly("South", "North");
    assertThat(red.line().identifier()).hasToString("line/line-Red");
    assertThat(pattern.name()).isEqualTo("Alewife - Ashmont");
    assertThat(pattern.route().get()).isSameAs(red);
    assertThat(trip.headsign()).isEqualTo("Ashmont");
    assertThat(trip.routePattern().get()).isSameAs(pattern);
    assertThat(((UntypedResource) trip.shape().get()).attributes()).containsKey("polyline");
    assertThat(stops).hasSize(17).extracting(Stop::name).startsWith("Alewife").endsWith("Ashmont");
    assertThat(stops.get(0).latitude()).isEqualTo(42.396158);
    assertThat(stops.get(0).parentStation().state()).isEqualTo(Relationship.State.UNRESOLVED);
    assertThat(stops.get(0).facilities().links().related())
        .isEqualTo("/facilities/?filter[stop]=70061");
    assertThat(
            document.data().stream()
                .flatMap(route -> route.routePatterns().get().stream())
                .flatMap(each -> each.representativeTrip().get().stops().get().stream()))
        .hasSize(2240);
    JsonAssert.assertSameJson(bytes, MbtaTest_RouteJson.MANY.toBytes(document));
  }

  @Test
  void readsASparseFieldset() {
    byte[] bytes = Corpus.bytes("servers/mbta/stops-sparse.json");
    Document<List<Stop>> document = MbtaTest_StopJson.MANY.read(bytes);

    assertThat(document.data()).hasSize(18).extracting(Stop::name).containsOnlyNulls();
    assertThat(document.data().get(0).id()).isEqualTo("place-sstat");
    assertThat(document.data().get(0).parentStation().state()).isEqualTo(Relationship.State.EMPTY);
    JsonAssert.assertSameJson(bytes, MbtaTest_StopJson.MANY.toBytes(document));
  }
}
