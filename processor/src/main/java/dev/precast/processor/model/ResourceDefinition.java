package dev.precast.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;

/**
 * A JSON:API resource, or a parent of several.
 *
 * @param concrete empty for a parent that only has subtypes
 * @param neighbours the resources and parents that its subtypes and relationships name
 */
public record ResourceDefinition(
    Declaration declaration, Optional<Concrete> concrete, List<Neighbour> neighbours)
    implements Definition {
  /**
   * What a resource has that a mere parent does not.
   *
   * @param attributes the object {@code attributes}, as a model of its own
   * @param flattened what the flattened members bring
   * @param components what the constructor of a record or a class takes of the envelope
   */
  public record Concrete(
      String type,
      boolean requiresId,
      boolean isFallback,
      Model attributes,
      Flattened flattened,
      List<Relationship> relationships,
      List<Component> components) {
    public Concrete withAttributes(Model others, Flattened theirFlattened) {
      return new Concrete(
          type, requiresId, isFallback, others, theirFlattened, relationships, components);
    }
  }

  /**
   * What flattened members bring into the attributes.
   *
   * @param members the named members, at any depth
   * @param models the model of each flattened member that is no parent of subtypes, by the member's
   *     name
   */
  public record Flattened(List<Member> members, Map<String, Model> models) {
    public static final Flattened NOTHING = new Flattened(List.of(), Map.of());
  }

  /**
   * An accessor that returns a ToOne or a ToMany.
   *
   * @param label how messages refer to it
   * @param name the accessor's name without {@code get}
   * @param jsonNames the written name and then the aliases
   * @param isNameGiven whether the written name is the user's own, and not derived
   * @param position its place among the constructor's arguments, in a record or a class
   */
  public record Relationship(
      Element element,
      String label,
      Access access,
      String name,
      List<String> jsonNames,
      boolean isNameGiven,
      TypeName type,
      ClassName target,
      boolean toMany,
      boolean required,
      int position) {}

  /**
   * A component that is {@code id}, {@code lid}, {@code links} or {@code meta}.
   *
   * @param position its place among the constructor's arguments
   */
  public record Component(String name, Access access, TypeName type, int position) {}

  /** Another definition, and the element that leads to it. */
  public record Neighbour(Element element, ClassName model) {}
}
