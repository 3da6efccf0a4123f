package dev.precast.benchmarks.resources;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;
import java.util.List;

/** The attributes and relationships of {@link Transit}, in another order than the document's. */
public final class ReorderedTransit {
  private ReorderedTransit() {}

  @JsonApiResource(value = "route_pattern", naming = Naming.SNAKE_CASE)
  public interface RoutePattern extends Resource {
    String name();

    ToOne<Route> route();

    int typicality();

    int directionId();

    ToOne<Trip> representativeTrip();

    boolean canonical();

    int sortOrder();
  }

  @JsonApiResource(value = "trip", naming = Naming.SNAKE_CASE)
  public interface Trip extends Resource {
    ToMany<Stop> stops();

    ToOne<Resource> service();

    String headsign();

    ToOne<Route> route();

    ToOne<Resource> shape();

    ToOne<RoutePattern> routePattern();
  }

  @JsonApiResource(value = "stop", naming = Naming.SNAKE_CASE)
  public interface Stop extends Resource {
    ToOne<Resource> zone();

    ToOne<Stop> parentStation();

    ToMany<Resource> facilities();
  }

  @JsonApiResource(value = "route", naming = Naming.SNAKE_CASE)
  public interface Route extends Resource {
    String shortName();

    int type();

    List<String> directionNames();

    String color();

    ToOne<Resource> line();

    String textColor();

    String longName();

    List<String> directionDestinations();

    int sortOrder();
  }
}
