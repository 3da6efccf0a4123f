package dev.precast.benchmarks.resources;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.util.List;

/** The resources of a public transport API. Targets that it never includes have no model. */
public final class Transit {
  private Transit() {}

  @JsonApiResource(value = "route_pattern", naming = Naming.SNAKE_CASE)
  public interface RoutePattern extends Resource {
    boolean canonical();

    int directionId();

    String name();

    int sortOrder();

    int typicality();

    ToOne<Trip> representativeTrip();

    ToOne<Route> route();
  }

  @JsonApiResource(value = "trip", naming = Naming.SNAKE_CASE)
  public interface Trip extends Resource {
    String headsign();

    ToOne<Route> route();

    ToOne<RoutePattern> routePattern();

    ToOne<Resource> service();

    ToOne<Resource> shape();

    ToMany<Stop> stops();
  }

  @JsonApiResource(value = "stop", naming = Naming.SNAKE_CASE)
  public interface Stop extends Resource {
    ToMany<Resource> facilities();

    ToOne<Stop> parentStation();

    ToOne<Resource> zone();
  }

  @JsonApiResource(value = "route", naming = Naming.SNAKE_CASE)
  public interface Route extends Resource {
    String color();

    List<String> directionDestinations();

    List<String> directionNames();

    String longName();

    String shortName();

    int sortOrder();

    String textColor();

    int type();

    ToOne<Resource> line();
  }
}
