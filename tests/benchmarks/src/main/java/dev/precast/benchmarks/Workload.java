package dev.precast.benchmarks;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A document and its models. */
public enum Workload {
  MESSAGE("Note", null),
  TEXT("Feed", null),
  CITM("Catalog", "citm-catalog.json"),
  CANADA("FeatureCollection", "canada.json"),
  ORCID("Person", "orcid-person.json"),
  GEDCOMX("Gedcomx", "gedcomx-family.json"),
  JSONAPI("Document", "jsonapi-compound.json");

  private final String root;
  private final @Nullable String file;

  Workload(String root, @Nullable String file) {
    this.root = root;
    this.file = file;
  }

  /** Returns the name of the public document, or null if this workload is always generated. */
  @Nullable String file() {
    return file;
  }

  /** Returns the root of the classes that the general-purpose peers bind. */
  Class<?> plainClass(boolean half) {
    String prefix = name().charAt(0) + toString().substring(1);
    String flavour = half ? ".plainhalf." + prefix + "Half" : ".plain." + prefix;
    try {
      return Class.forName("dev.precast.benchmarks.models." + this + flavour + root);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("src/main/shapes does not describe " + this, e);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
