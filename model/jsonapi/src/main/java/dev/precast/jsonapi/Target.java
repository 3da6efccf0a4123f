package dev.precast.jsonapi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One end of a relationship. While a document is read, all who refer to a resource share one
 * target, so the resource resolves them all at once whenever it arrives.
 */
final class Target {
  final ResourceIdentifier identifier;

  /**
   * Set at most once, before the document is handed out. It cannot be final, since resources may
   * form cycles; being volatile, it shows any thread that sees the resource all of it.
   */
  volatile @Nullable Resource resource;

  Target(ResourceIdentifier identifier) {
    this.identifier = identifier;
  }

  static Target of(Resource resource) {
    Target target = new Target(Objects.requireNonNull(resource).identifier().forLinking());
    target.resource = resource;
    return target;
  }

  static Target of(ResourceIdentifier identifier) {
    return new Target(identifier.forLinking());
  }

  /** Compares the JSON, for a linkage that is repeated. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target
        && identifier.toValue().equals(((Target) other).identifier.toValue());
  }

  @Override
  public int hashCode() {
    return identifier.toValue().hashCode();
  }
}
