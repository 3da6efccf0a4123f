package dev.precast.benchmarks.resources;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;

/** About half the attributes and relationships of {@link Transit}. */
public final class HalfTransit {
  private HalfTransit() {}

  @JsonApiResource(value = "route_pattern", naming = Naming.SNAKE_CASE)
  public interface RoutePattern extends Resource {
    int directionId();

    String name();

    ToOne<Trip> representativeTrip();

    ToOne<Route> route();
  }

  @JsonApiResource(value = "trip", naming = Naming.SNAKE_CASE)
  public interface Trip extends Resource {
    String headsign();

    ToOne<Route> route();

    ToMany<Stop> stops();
  }

  @JsonApiResource(value = "stop", naming = Naming.SNAKE_CASE)
  public interface Stop extends Resource {
    ToOne<Stop> parentStation();
  }

  @JsonApiResource(value = "route", naming = Naming.SNAKE_CASE)
  public interface Route extends Resource {
    String color();

    String longName();

    int type();
  }
}
