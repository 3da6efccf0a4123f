package dev.precast.benchmarks.resources;

import dev.precast.annotation.JsonApiResource;
import dev.precast.annotation.Naming;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.ToMany;
import dev.precast.jsonapi.ToOne;

/** About a third of the members of {@link Transit}, in another order than the document's. */
public final class ThirdTransit {
  private ThirdTransit() {}

  @JsonApiResource(value = "route_pattern", naming = Naming.SNAKE_CASE)
  public interface RoutePattern extends Resource {
    ToOne<Route> route();

    String name();

    ToOne<Trip> representativeTrip();
  }

  @JsonApiResource(value = "trip", naming = Naming.SNAKE_CASE)
  public interface Trip extends Resource {
    ToMany<Stop> stops();

    String headsign();

    ToOne<Route> route();
  }

  @JsonApiResource(value = "stop", naming = Naming.SNAKE_CASE)
  public interface Stop extends Resource {
    ToOne<Resource> zone();
  }

  @JsonApiResource(value = "route", naming = Naming.SNAKE_CASE)
  public interface Route extends Resource {
    String longName();

    String color();
  }
}
