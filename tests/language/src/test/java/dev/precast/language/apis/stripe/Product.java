package dev.precast.language.apis.stripe;

import dev.precast.annotation.EpochSeconds;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonTag;
import dev.precast.language.apis.stripe.Ref.ToPrice;
import dev.precast.language.apis.stripe.Ref.ToProduct;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
@JsonTag("product")
non-sealed interface Product extends Resource, ToProduct {
  boolean active();

  @Nullable ToPrice defaultPrice();

  @Nullable String description();

  List<URI> images();

  boolean livemode();

  List<Feature> marketingFeatures();

  Map<String, String> metadata();

  String name();

  @Nullable Dimensions packageDimensions();

  @Nullable Boolean shippable();

  @Nullable String statementDescriptor();

  @Nullable String taxCode();

  Type type();

  @Nullable String unitLabel();

  @EpochSeconds
  Instant updated();

  @Nullable URI url();

  enum Type {
    GOOD,
    SERVICE
  }

  @JsonModel
  interface Feature {
    @Nullable String name();
  }

  @JsonModel
  record Dimensions(double height, double length, double weight, double width) {}
}
