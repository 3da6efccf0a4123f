package dev.precast.processor.diagnostic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;

/** Collects errors, so that one compile shows all of a model's. */
public final class Report {
  /** An error and the element at fault. */
  public record Finding(Element element, Problem problem, String message) {}

  private final Set<Finding> findings = new LinkedHashSet<>();

  public void add(Element element, Problem problem, Object... arguments) {
    findings.add(new Finding(element, problem, problem.message(arguments)));
  }

  public void addAll(Report other) {
    findings.addAll(other.findings);
  }

  public boolean isClean() {
    return findings.isEmpty();
  }

  /** Returns whether a type is missing, which a later round may bring. */
  public boolean isWaiting() {
    return findings.stream().anyMatch(finding -> finding.problem == Problem.UNRESOLVED_TYPE);
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }
}
