package dev.precast.jsonapi.impl;

import dev.precast.internal.Name;

/** The standard names, encoded once for the readers and the writers. */
public final class MemberNames {
  public static final Name TYPE = Name.of("type");
  public static final Name ID = Name.of("id");
  public static final Name LID = Name.of("lid");
  public static final Name ATTRIBUTES = Name.of("attributes");
  public static final Name RELATIONSHIPS = Name.of("relationships");
  public static final Name LINKS = Name.of("links");
  public static final Name DATA = Name.of("data");
  public static final Name INCLUDED = Name.of("included");
  public static final Name SELF = Name.of("self");
  public static final Name RELATED = Name.of("related");

  private MemberNames() {}
}
