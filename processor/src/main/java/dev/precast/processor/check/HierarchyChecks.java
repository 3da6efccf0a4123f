package dev.precast.processor.check;

import dev.precast.annotation.Tagging;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Hierarchy.Subtype;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Literal;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Union;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Judges a parent: each of its subtypes must be told from the others. */
final class HierarchyChecks {
  private final Models models;
  private final Report report;

  HierarchyChecks(Models models, Report report) {
    this.models = models;
    this.report = report;
  }

  Hierarchy check(Hierarchy parent) {
    checkFallbacks(parent);
    Union union = Union.NONE;
    if (parent.tagging() == Tagging.NONE) {
      union = new UnionProof(parent, models, report).prove();
    } else {
      checkTags(parent);
    }
    return parent.with(
        union, new SecretNames(models).within(parent.subtypes().stream().map(Subtype::shape)));
  }

  private void checkFallbacks(Hierarchy parent) {
    Map<Boolean, Subtype> fallbacks = new HashMap<>();
    for (Subtype subtype : parent.subtypes()) {
      if (subtype.tag().isFallback()) {
        // With a discriminator, one may take the unknown tags and another the objects that have
        // none.
        boolean untagged = parent.tagging() == Tagging.MEMBER && subtype.tag().takesUntagged();
        Subtype other = fallbacks.put(untagged, subtype);
        if (other != null) {
          report.add(subtype.element(), Problem.DUPLICATE_FALLBACK, other.label(), subtype.label());
        }
        if (parent.tagging() == Tagging.WRAPPER) {
          checkWrapperFallback(parent, subtype);
        }
      }
    }
  }

  private void checkWrapperFallback(Hierarchy parent, Subtype fallback) {
    Outline outline = new Outlines(models).of(fallback.shape());
    for (Subtype known : parent.known()) {
      String tag = known.tag().value().text();
      if (outline.objects().stream().anyMatch(form -> form.names().contains(tag))) {
        report.add(
            fallback.element(),
            Problem.DUPLICATE_NAME,
            tag,
            known.label(),
            "a member of " + fallback.label());
      }
    }
    Set<JsonKind> kinds = outline.kinds();
    if (!kinds.isEmpty() && !kinds.contains(JsonKind.OBJECT)) {
      report.add(
          fallback.element(),
          Problem.BAD_SUBTYPE,
          fallback.type().simpleName(),
          parent.declaration().name().simpleName(),
          "is the fallback, which gets the whole wrapper, but is no object. Make it a @JsonModel with @JsonExtras");
    }
  }

  private void checkTags(Hierarchy parent) {
    Map<String, Subtype> owners = new HashMap<>();
    for (Subtype subtype : parent.subtypes()) {
      Literal tag = subtype.tag().value();
      Subtype owner = owners.putIfAbsent(tag.canonical(), subtype);
      if (owner != null) {
        report.add(
            subtype.element(), Problem.DUPLICATE_TAG, tag.text(), owner.label(), subtype.label());
      }
      if (!tag.isValid()) {
        badTag(subtype, "that is no JSON number or boolean");
      } else if (!tag.quoted() && parent.tagging() == Tagging.WRAPPER) {
        badTag(subtype, "in a wrapper it is a name, which is always a string");
      }
    }
  }

  private void badTag(Subtype subtype, String why) {
    report.add(
        subtype.element(),
        Problem.BAD_TAG,
        subtype.type().simpleName(),
        subtype.tag().value().text(),
        why);
  }
}
