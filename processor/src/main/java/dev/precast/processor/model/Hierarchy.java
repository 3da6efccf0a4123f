package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import dev.precast.annotation.Tagging;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/**
 * A parent whose JSON is that of one of its subtypes. A subtype comes before any that it extends.
 *
 * @param union how to choose without a tag; the checks work it out
 * @param secrets the JSON names of the redacted members that its reader may pass over
 */
public record Hierarchy(
    Declaration declaration,
    Tagging tagging,
    String discriminator,
    List<Subtype> subtypes,
    Union union,
    List<String> secrets)
    implements Definition {

  /** One choice. The element is where errors are shown. */
  public record Subtype(Element element, ClassName type, Shape shape, Tag tag) {
    /** Returns how messages refer to it. */
    public String label() {
      return String.join(".", type.simpleNames());
    }
  }

  /** Returns the subtypes that are no fallback. */
  public List<Subtype> known() {
    return subtypes.stream().filter(subtype -> !subtype.tag.isFallback()).toList();
  }

  /** Returns the subtype that gets what is unknown. */
  public Optional<Subtype> fallback() {
    return subtypes.stream()
        .filter(subtype -> subtype.tag.isFallback())
        .min(Comparator.comparing(subtype -> subtype.tag.fallback()));
  }

  public Hierarchy with(Union proven, List<String> names) {
    return new Hierarchy(declaration, tagging, discriminator, subtypes, proven, names);
  }
}
