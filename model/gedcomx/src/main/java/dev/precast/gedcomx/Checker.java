package dev.precast.gedcomx;

import static dev.precast.internal.Violations.excerpt;
import static dev.precast.internal.Violations.quote;

import dev.precast.JsonException;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.gedcomx.vocabulary.DocumentType;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.internal.Violations;
import java.math.BigDecimal;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Applies the rules of {@link GedcomxValidator} during a walk. */
final class Checker implements Visitor {
  private static final BigDecimal MAX_LATITUDE = BigDecimal.valueOf(90);
  private static final BigDecimal MAX_LONGITUDE = BigDecimal.valueOf(180);
  private static final String RESERVED = "http://gedcomx.org/";

  /** Not the persistent type, which FamilySearch serves both as a string and in an array. */
  private static final IdentifierType[] IN_ARRAYS = {
    IdentifierType.PRIMARY, IdentifierType.AUTHORITY, IdentifierType.DEPRECATED
  };

  private final Fragments fragments;
  private final Map<String, Location> firstOfRepeatedId = new TreeMap<>();
  private final Violations violations;

  private Checker(Fragments fragments, Violations violations) {
    this.fragments = fragments;
    this.violations = violations;
  }

  /** Adds the violations of one document, whose ids and references are its own. */
  static void check(Gedcomx document, Location at, Violations violations) {
    Fragments fragments = new Fragments(document, at, new Fragments.Collector());
    Walker.walk(document, at, new Checker(fragments, violations));
  }

  @Override
  public void entry(JsonValue json, Location at) {
    Gedcomx document;
    try {
      document = Extras.bind(json, GedcomxJson.CODEC);
    } catch (JsonException e) {
      String where = e.pointer().isEmpty() ? "" : " at " + excerpt(e.pointer());
      report(
          at, "entry-content", "The entry's document cannot be read" + where + ": " + e.reason());
      return;
    }
    check(document, at, violations);
  }

  @Override
  public void node(Node node, Location at) {
    String id = node.id();
    if (id != null) {
      unique(id, at);
    }
  }

  @Override
  public void foreignId(String id, Location at) {
    unique(id, at);
  }

  private void unique(String id, Location at) {
    Location first = fragments.isRepeated(id) ? firstOfRepeatedId.putIfAbsent(id, at) : null;
    if (first != null) {
      String other = excerpt(first.member("id").pointer(16, Violations::excerpt));
      report(at.member("id"), "unique-id", "The id " + quote(id) + " is already used at " + other);
    }
  }

  @Override
  public void missing(Location at, String name) {
    report(at.member(name), "required", "\"" + name + "\" is required, but is missing or empty");
  }

  @Override
  public void reference(String uri, Class<? extends Node> target, Location at) {
    String id = fragments.idIn(uri);
    if (id == null) {
      return;
    }
    int number = fragments.number(id);
    if (number < 0) {
      report(at, "unresolved-reference", "No object has the id that " + quote(uri) + " names");
      return;
    }
    if (target == Node.class) {
      return;
    }
    Node found = fragments.find(number, target);
    if (found == null) {
      report(at, "reference-type", quote(uri) + " must lead to " + describe(target));
    } else if (target == Document.class) {
      // Only "analysis" leads to a document. One that states no type may well be an analysis.
      DocumentType type = ((Document) found).type();
      if (type != null && !type.equals(DocumentType.ANALYSIS)) {
        report(
            at,
            "reference-type",
            quote(uri) + " must lead to an analysis, not to " + excerpt(type.value()));
      }
    }
  }

  /** Spelled out, because a shrinker renames the classes. */
  private static String describe(Class<? extends Node> target) {
    if (target == Person.class) {
      return "a person";
    } else if (target == Agent.class) {
      return "an agent";
    } else if (target == SourceDescription.class) {
      return "a source description";
    } else if (target == PlaceDescription.class) {
      return "a place description";
    } else if (target == Document.class) {
      return "a document";
    }
    return "a subject of the type that it is evidence for";
  }

  @Override
  public void identifiers(Identified owner, Location at) {
    if (owner.identifiers().isEmpty()) {
      return;
    }
    for (IdentifierType type : IN_ARRAYS) {
      if (owner.identifiersOf(type).size() == 1 && WrittenForm.isLoneIdentifier(owner, type)) {
        report(
            at.member("identifiers").member(type.value()),
            "identifier-array",
            "Identifiers of the type " + type + " must be in an array");
      }
    }
  }

  @Override
  public void date(Date date, Location at) {
    try {
      date.parseFormal();
    } catch (DateTimeParseException e) {
      report(at.member("formal"), "formal-date", String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void agent(Agent agent, Location at) {
    contacts(
        agent.emails(), at.member("emails"), "email", Contacts::isEmail, "mailto:ada@example.org");
    contacts(
        agent.phones(), at.member("phones"), "phone", Contacts::isPhone, "tel:+1-201-555-0123");
  }

  private void contacts(
      List<ResourceReference> links,
      Location at,
      String rule,
      Predicate<String> isValid,
      String example) {
    int index = 0;
    for (ResourceReference link : links) {
      String uri = link.resource();
      if (uri != null && !isValid.test(uri)) {
        report(
            at.element(index),
            rule,
            "Expected a URI such as " + example + " but found " + quote(uri));
      }
      index++;
    }
  }

  @Override
  public void document(Document document, Location at) {
    String type = document.textType();
    if (type != null && !type.equals("plain") && !type.equals("xhtml")) {
      report(
          at.member("textType"),
          "text-type",
          "A text is \"plain\" or \"xhtml\", not " + quote(type));
    }
  }

  @Override
  public void place(PlaceDescription place, Location at) {
    ResourceReference identifier = place.place();
    String uri = identifier == null ? null : identifier.resource();
    if (uri != null && uri.regionMatches(true, 0, RESERVED, 0, RESERVED.length())) {
      report(at.member("place"), "place-uri", "A place's URI must not start with " + RESERVED);
    }
    coordinate("latitude", place.latitude(), MAX_LATITUDE, place.longitude() != null, at);
    coordinate("longitude", place.longitude(), MAX_LONGITUDE, place.latitude() != null, at);
  }

  private void coordinate(
      String name, @Nullable BigDecimal degrees, BigDecimal max, boolean paired, Location at) {
    if (degrees == null) {
      return;
    }
    if (!paired) {
      report(at.member(name), "coordinate-pair", "A place needs both coordinates, or neither");
    }
    if (degrees.abs().compareTo(max) > 0) {
      String message =
          "A "
              + name
              + " lies from -"
              + max
              + " to "
              + max
              + ", not at "
              + excerpt(degrees.toString());
      report(at.member(name), "coordinate-range", message);
    }
  }

  private void report(Location at, String rule, String message) {
    boolean isLong = at.isLongerThan(Violations.LONG_POINTER);
    if (violations.hasRoom(isLong)) {
      violations.add(isLong, new Violation(at.pointer(), rule, message));
    }
  }
}
