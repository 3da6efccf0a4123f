package dev.precast.processor.model;

import java.util.List;
import javax.lang.model.element.Element;

/**
 * A parent whose JSON is that of one of its subtypes. A subtype comes before any that it extends.
 */
public record Hierarchy(Declaration declaration, String discriminator, List<Subtype> subtypes)
    implements Definition {

  /** One choice. The element is where errors are shown. */
  public record Subtype(Element element, Shape.Nested shape, Model.Tag tag) {}
}
