package dev.precast.benchmarks.converter;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.github.jasminb.jsonapi.Links;
import com.github.jasminb.jsonapi.annotations.Id;
import com.github.jasminb.jsonapi.annotations.Relationship;
import com.github.jasminb.jsonapi.annotations.RelationshipLinks;
import com.github.jasminb.jsonapi.annotations.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The resources of a public transport API. Every target needs a class, included or not.
 * Relationships are hidden from Jackson, which would follow their cycles; the converter sets them
 * itself.
 */
public final class Transit {
  private Transit() {}

  /** What every resource has. */
  public abstract static class Resource {
    @Id public @Nullable String id;
    @com.github.jasminb.jsonapi.annotations.Links public @Nullable Links links;
  }

  @Type("route_pattern")
  public static final class RoutePattern extends Resource {
    public boolean canonical;
    public int directionId;
    public @Nullable String name;
    public int sortOrder;
    public int typicality;

    @JsonIgnore
    @Relationship("representative_trip")
    public @Nullable Trip representativeTrip;

    @JsonIgnore
    @Relationship("route")
    public @Nullable Route route;
  }

  @Type("trip")
  public static final class Trip extends Resource {
    public @Nullable String headsign;

    @JsonIgnore
    @Relationship("route")
    public @Nullable Route route;

    @JsonIgnore
    @Relationship("route_pattern")
    public @Nullable RoutePattern routePattern;

    @JsonIgnore
    @Relationship("service")
    public @Nullable Service service;

    @JsonIgnore
    @Relationship("shape")
    public @Nullable Shape shape;

    @JsonIgnore
    @Relationship("stops")
    public @Nullable List<Stop> stops;
  }

  @Type("stop")
  public static final class Stop extends Resource {
    @JsonIgnore
    @Relationship("facilities")
    public @Nullable List<Facility> facilities;

    @JsonIgnore
    @RelationshipLinks("facilities")
    public @Nullable Links facilitiesLinks;

    @JsonIgnore
    @Relationship("parent_station")
    public @Nullable Stop parentStation;

    @JsonIgnore
    @Relationship("zone")
    public @Nullable Zone zone;
  }

  @Type("route")
  public static final class Route extends Resource {
    public @Nullable String color;
    public @Nullable List<String> directionDestinations;
    public @Nullable List<String> directionNames;
    public @Nullable String longName;
    public @Nullable String shortName;
    public int sortOrder;
    public @Nullable String textColor;
    public int type;

    @JsonIgnore
    @Relationship("line")
    public @Nullable Line line;
  }

  @Type("service")
  public static final class Service extends Resource {}

  @Type("shape")
  public static final class Shape extends Resource {}

  @Type("facility")
  public static final class Facility extends Resource {}

  @Type("zone")
  public static final class Zone extends Resource {}

  @Type("line")
  public static final class Line extends Resource {}
}
