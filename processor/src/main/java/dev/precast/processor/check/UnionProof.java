package dev.precast.processor.check;

import dev.precast.annotation.Tagging;
import dev.precast.processor.check.Outline.Signature;
import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.Hierarchy.Subtype;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.Union;
import dev.precast.processor.model.Union.Candidate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Proves that what one subtype without a tag writes is never read as another, and works out how the
 * reader chooses. {@link Tagging#NONE} gives the rules.
 */
final class UnionProof {
  private record Form(Subtype subtype, Signature signature) {}

  private final Hierarchy parent;
  private final Outlines outlines;
  private final Report report;
  private final Map<JsonKind, Subtype> byKind = new EnumMap<>(JsonKind.class);
  private final List<Form> forms = new ArrayList<>();
  private final Set<List<Subtype>> reported = new HashSet<>();

  UnionProof(Hierarchy parent, Models models, Report report) {
    this.parent = parent;
    this.outlines = new Outlines(models);
    this.report = report;
  }

  Union prove() {
    for (Subtype subtype : parent.known()) {
      Outline outline = outlines.of(subtype.shape());
      outline.kinds().stream()
          .filter(kind -> kind != JsonKind.OBJECT)
          .forEach(kind -> claim(kind, subtype));
      outline.objects().forEach(signature -> forms.add(new Form(subtype, signature)));
    }
    List<Candidate> candidates =
        IntStream.range(0, forms.size()).mapToObj(this::candidate).toList();
    parent.fallback().ifPresent(this::giveTheRest);
    parent.fallback().ifPresent(this::checkDeclaredMembers);
    parent.subtypes().forEach(this::checkConsumes);
    if (!outlines.areComplete(parent.declaration().name())) {
      report.add(
          parent.declaration().element(),
          Problem.UNRESOLVED_TYPE,
          name(),
          "a type inside a subtype");
    }
    if (forms.stream().map(Form::subtype).distinct().count() == 1
        && !byKind.containsKey(JsonKind.OBJECT)) {
      // It needs no looking ahead, and its own errors say best what an object lacks.
      byKind.put(JsonKind.OBJECT, forms.get(0).subtype);
      return new Union(byKind, List.of());
    }
    return new Union(byKind, candidates);
  }

  private void claim(JsonKind kind, Subtype subtype) {
    Subtype owner = byKind.putIfAbsent(kind, subtype);
    if (owner != null) {
      ambiguous(owner, subtype, "each may be " + kind.description(), "Keep one of that kind");
    }
  }

  private Candidate candidate(int index) {
    Form form = forms.get(index);
    List<Integer> yieldsTo = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      Form other = forms.get(i);
      if (other.subtype.type().equals(form.subtype.type())
          || other.signature.contradicts(form.signature)
          || form.signature.requiresMoreThan(other.signature)) {
        continue;
      }
      if (other.signature.requiresMoreThan(form.signature)) {
        yieldsTo.add(i);
      } else if (i < index) {
        ambiguous(
            other.subtype,
            form.subtype,
            "neither requires a member that the other lacks",
            "Make such a member required, give them a @JsonConstant that differs, make one the @JsonFallback");
      }
    }
    return new Candidate(form.subtype, form.signature.requirements(), yieldsTo);
  }

  private void giveTheRest(Subtype fallback) {
    Map<JsonKind, Subtype> taken = new EnumMap<>(byKind);
    forms.stream()
        .filter(form -> form.signature.requirements().isEmpty())
        .forEach(form -> taken.put(JsonKind.OBJECT, form.subtype));
    Set<JsonKind> kinds = outlines.of(fallback.shape()).kinds();
    kinds.stream()
        .filter(kind -> !taken.containsKey(kind))
        .forEach(kind -> byKind.put(kind, fallback));
    if (!byKind.containsValue(fallback)) {
      taken.entrySet().stream()
          .filter(entry -> kinds.contains(entry.getKey()))
          .findFirst()
          .ifPresent(
              entry ->
                  ambiguous(
                      entry.getValue(),
                      fallback,
                      entry.getKey().description()
                          + " always goes to the first, which leaves the fallback nothing",
                      "Remove one of them, such as the enum beside a scalar that takes any name"));
    }
  }

  /** What a fallback declares must not be all that another subtype needs. */
  private void checkDeclaredMembers(Subtype fallback) {
    for (Signature declared : outlines.of(fallback.shape()).objects()) {
      for (Form form : forms) {
        // As with a tag, a fallback may keep any other value of a constant.
        boolean hasConstant =
            form.signature.requirements().stream().anyMatch(each -> each.constant() != null);
        if (!declared.isOpen() && !hasConstant && !form.signature.requiresMoreThan(declared)) {
          ambiguous(
              form.subtype,
              fallback,
              "the fallback may write all that the first requires",
              "Make the second no fallback, keep its members in @JsonExtras");
        }
      }
    }
  }

  /** A scalar that holds its own parent would be read again and again at the same place. */
  private void checkConsumes(Subtype subtype) {
    if (outlines.leadsTo(subtype.shape(), parent.declaration().name())) {
      report.add(
          subtype.element(),
          Problem.BAD_SUBTYPE,
          subtype.type().simpleName(),
          name(),
          "has the same JSON as the "
              + name()
              + " inside it. Make it a @JsonModel, or give the parent a tag");
    }
  }

  private void ambiguous(Subtype first, Subtype second, String why, String wayOut) {
    if (reported.add(List.of(first, second))) {
      report.add(
          second.element(),
          Problem.AMBIGUOUS_SUBTYPES,
          first.label(),
          second.label(),
          why,
          wayOut,
          name());
    }
  }

  private String name() {
    return parent.declaration().name().simpleName();
  }
}
