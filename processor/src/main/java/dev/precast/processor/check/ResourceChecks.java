package dev.precast.processor.check;

import com.palantir.javapoet.ClassName;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.ResourceDefinition;
import dev.precast.processor.model.ResourceDefinition.Concrete;
import dev.precast.processor.model.ResourceDefinition.Flattened;
import dev.precast.processor.model.ResourceDefinition.Neighbour;
import dev.precast.processor.model.ResourceDefinition.Relationship;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/**
 * Judges a resource by JSON:API's rules for names and types. Servers break the rules for fields, so
 * a name that the user gives a field is taken as it is.
 */
final class ResourceChecks {
  private static final String NAME = "(?![-_ ])[-_ a-zA-Z0-9[^\\x00-\\x7F]]+(?<![-_ ])";
  private static final Pattern MEMBER_NAME = Pattern.compile(NAME);

  /** The object {@code attributes} may also hold @-members and those of extensions. */
  private static final Pattern IN_ATTRIBUTES = Pattern.compile("(@|[a-zA-Z0-9]+:)?" + NAME);

  private final Models models;
  private final Report report;

  ResourceChecks(Models models, Report report) {
    this.models = models;
    this.report = report;
  }

  ResourceDefinition check(ResourceDefinition resource) {
    Optional<Concrete> concrete = resource.concrete().map(this::check);
    checkReachableTypes(resource);
    return new ResourceDefinition(resource.declaration(), concrete, resource.neighbours());
  }

  private Concrete check(Concrete resource) {
    Model attributes = (Model) new Checks(models, report).check(resource.attributes());
    if (!MEMBER_NAME.matcher(resource.type()).matches()) {
      report.add(
          attributes.declaration().element(),
          Problem.ILLEGAL_NAME,
          attributes.declaration().name().simpleName(),
          resource.type(),
          "give one in @JsonApiResource");
    }
    Flattened flattened = new Flattening(models, report).broughtInto(attributes);
    Set<String> chosen = new HashSet<>();
    for (Member member :
        Stream.concat(
                attributes.members().stream().filter(Member::isNamed), flattened.members().stream())
            .toList()) {
      // Aliases are never written, so they too may be whatever a server sends.
      member.jsonNames().stream().skip(member.isNameGiven() ? 0 : 1).forEach(chosen::add);
    }
    Map<String, String> derived = new HashMap<>();
    for (Member member : attributes.members()) {
      for (String name : member.jsonNames()) {
        if (!chosen.contains(name)) {
          checkName(member.element(), member.label(), name, IN_ATTRIBUTES, Set.of("id"));
          derived.putIfAbsent(name, member.label());
        }
      }
    }
    checkRelationships(resource.relationships(), derived);
    // The attributes are passed over if they come before the type.
    List<String> secrets = new SecretNames(models).of(attributes, member -> true);
    return resource.withAttributes(attributes.withSecrets(secrets), flattened);
  }

  /** Takes the labels of the attributes whose names are derived, by those names. */
  private void checkRelationships(
      List<Relationship> relationships, Map<String, String> attributes) {
    Map<String, String> owners = new HashMap<>();
    for (Relationship relationship : relationships) {
      Element at = relationship.element();
      String label = relationship.label();
      String written = relationship.jsonNames().get(0);
      if (!relationship.isNameGiven()) {
        checkName(at, label, written, MEMBER_NAME, Set.of("id", "type"));
        if (attributes.containsKey(written)) {
          report.add(at, Problem.DUPLICATE_NAME, written, attributes.get(written), label);
        }
      }
      for (String name : relationship.jsonNames()) {
        String owner = owners.putIfAbsent(name, label);
        if (owner != null) {
          report.add(at, Problem.DUPLICATE_NAME, name, owner, label);
        }
      }
    }
  }

  private void checkName(
      Element at, String label, String name, Pattern legal, Set<String> reserved) {
    if (reserved.contains(name)) {
      report.add(at, Problem.RESERVED_FIELD, label, name);
    } else if (!legal.matcher(name).matches()) {
      report.add(
          at,
          Problem.ILLEGAL_NAME,
          label,
          name,
          "give one in @JsonMember, which also takes any name that a server insists on");
    }
  }

  /** Shows a clash on the resource's own relationship that leads to the second model. */
  private void checkReachableTypes(ResourceDefinition root) {
    ClassName name = root.declaration().name();
    Map<String, ClassName> owners = new HashMap<>();
    Set<ClassName> seen = new HashSet<>(List.of(name));
    root.concrete().ifPresent(concrete -> owners.put(concrete.type(), name));
    Deque<Neighbour> queue = new ArrayDeque<>(root.neighbours());
    while (!queue.isEmpty()) {
      Neighbour next = queue.remove();
      if (seen.add(next.model()) && models.find(next.model()) instanceof ResourceDefinition found) {
        String type = found.concrete().map(Concrete::type).orElse(null);
        ClassName owner = type == null ? null : owners.putIfAbsent(type, next.model());
        if (type != null && owner != null) {
          report.add(
              next.element(),
              Problem.DUPLICATE_RESOURCE_TYPE,
              name.simpleName(),
              owner,
              next.model(),
              type);
        }
        found.neighbours().forEach(far -> queue.add(new Neighbour(next.element(), far.model())));
      }
    }
  }
}
