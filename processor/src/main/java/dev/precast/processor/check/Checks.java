package dev.precast.processor.check;

import dev.precast.processor.diagnostic.Problem;
import dev.precast.processor.diagnostic.Report;
import dev.precast.processor.model.Definition;
import dev.precast.processor.model.Hierarchy;
import dev.precast.processor.model.JsonKind;
import dev.precast.processor.model.Member;
import dev.precast.processor.model.Member.Role;
import dev.precast.processor.model.Model;
import dev.precast.processor.model.Models;
import dev.precast.processor.model.PlainKind;
import dev.precast.processor.model.ResourceDefinition;
import dev.precast.processor.model.Shape;
import dev.precast.processor.model.Tag;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;

/** Judges a definition as a whole. */
public final class Checks {
  private final Models models;
  private final Report report;

  /** Takes the way to the other models that a definition mentions. */
  public Checks(Models models, Report report) {
    this.models = models;
    this.report = report;
  }

  /** Reports what is wrong, and returns the definition with its flattened names filled in. */
  public Definition check(Definition definition) {
    if (definition instanceof Hierarchy hierarchy) {
      return new HierarchyChecks(models, report).check(hierarchy);
    }
    if (definition instanceof ResourceDefinition resource) {
      return new ResourceChecks(models, report).check(resource);
    }
    Model model = new Flattening(models, report).expand((Model) definition);
    checkNames(model);
    checkExtras(model);
    model.members().forEach(member -> checkSingleValued(member, member.shape()));
    model.members().forEach(member -> checkOneOrMany(member, member.shape()));
    checkShorthand(model);
    new RequiredCycles(models).check(model, report);
    // The object is passed over once before a flattened model is read from it.
    List<String> secrets =
        new SecretNames(models).of(model, member -> member.role() == Role.FLATTENED);
    return new EmptyValues(models, report).narrow(model).withSecrets(secrets);
  }

  private void checkNames(Model model) {
    Map<String, Member> owners = new HashMap<>();
    Tag tag = model.tag();
    for (Member member : model.members()) {
      for (String name : member.jsonNames()) {
        Member owner = owners.putIfAbsent(name, member);
        if (owner != null) {
          report.add(
              placeOfClash(model, owner, member),
              Problem.DUPLICATE_NAME,
              name,
              owner.label(),
              member.label());
        }
        if (tag != null && name.equals(tag.discriminator()) && !keepsTag(member, tag)) {
          report.add(member.element(), Problem.DISCRIMINATOR_TAKEN, member.label(), name);
        }
      }
    }
  }

  /** Members that two types declare, neither of them the model, clash only by the model's doing. */
  private static Element placeOfClash(Model model, Member first, Member second) {
    Element type = model.declaration().element();
    Element owner = second.element().getEnclosingElement();
    return type.equals(owner) || Objects.equals(owner, first.element().getEnclosingElement())
        ? second.element()
        : type;
  }

  private void checkSingleValued(Member member, Shape shape) {
    if (!(shape instanceof Shape.MapOf map)) {
      shape.parts().forEach(part -> checkSingleValued(member, part));
      return;
    }
    Shape key = map.key();
    while (key instanceof Shape.Scalar scalar) {
      key = scalar.value();
    }
    Map<String, String> written = new LinkedHashMap<>();
    if (key instanceof Shape.Enumeration enumeration) {
      enumeration.spellings().forEach(each -> written.putIfAbsent(each.constant(), each.text()));
    }
    boolean isInteger = key instanceof Shape.Plain plain && plain.kind().isInteger();
    for (String text : map.singleValued()) {
      if (isInteger
          ? !text.matches("0|-?[1-9][0-9]*")
          : !written.isEmpty() && !written.containsValue(text)) {
        report.add(
            member.element(),
            Problem.BAD_SINGLE_VALUED,
            member.label(),
            text,
            map.key().type(),
            isInteger ? "" : ", one of " + written.values());
      }
    }
  }

  /** A tuple or a union may be an array too, which the member's type alone does not show. */
  private void checkOneOrMany(Member member, Shape shape) {
    shape.parts().forEach(part -> checkOneOrMany(member, part));
    if (shape instanceof Shape.ListOf list
        && list.oneOrMany()
        && !list.element().any(Checks::isOpaque)
        && new Outlines(models).of(list.element()).kinds().contains(JsonKind.ARRAY)) {
      report.add(
          member.element(),
          Problem.CONFLICTING_ANNOTATIONS,
          member.label(),
          "a list that may be a single value",
          "elements that may be arrays themselves");
    }
  }

  private static boolean isOpaque(Shape shape) {
    return shape instanceof Shape.Tree
        || shape instanceof Shape.Custom
        || shape instanceof Shape.Variable;
  }

  private static boolean keepsTag(Member member, Tag tag) {
    return tag.isFallback()
        && member.isNamed()
        && member.jsonNames().get(0).equals(tag.discriminator())
        && !member.isConstant()
        && (isString(member.shape()) || (tag.amongBare() && member.shape().isScalar()));
  }

  private static boolean isString(Shape shape) {
    return shape instanceof Shape.Scalar scalar
        ? isString(scalar.value())
        : shape instanceof Shape.Plain plain && plain.kind() == PlainKind.STRING;
  }

  private void checkExtras(Model model) {
    List<Member> all = model.members(Role.EXTRAS);
    for (Member extras : all) {
      if (!extras.equals(all.get(0))) {
        report.add(
            extras.element(), Problem.BAD_EXTRAS, extras.label(), "so has " + all.get(0).label());
      }
      if (model.rejectsUnknown()) {
        report.add(
            extras.element(),
            Problem.CONFLICTING_ANNOTATIONS,
            extras.label(),
            "@JsonExtras",
            "the model's Unknown.REJECT");
      }
    }
  }

  private void checkShorthand(Model model) {
    List<Member> all = model.members(Role.SHORTHAND);
    for (Member shorthand : all) {
      if (!shorthand.equals(all.get(0))) {
        badShorthand(shorthand, "so has " + all.get(0).label());
      } else if (!shorthand.shape().isScalar()
          && !(shorthand.shape() instanceof Shape.Custom
              || shorthand.shape() instanceof Shape.Broken)) {
        badShorthand(shorthand, "is no string, number or boolean in JSON");
      } else if (model.tag() != null) {
        badShorthand(shorthand, "the model is a subtype, which requires its tag");
      } else {
        model.members().stream()
            .filter(
                other ->
                    other.role() != Role.SHORTHAND
                        && (other.isRequired() || other.mustAppear() || other.isConstant()))
            .forEach(other -> badShorthand(shorthand, other.label() + " is required"));
      }
    }
  }

  private void badShorthand(Member member, String why) {
    report.add(member.element(), Problem.BAD_SHORTHAND, member.label(), why);
  }
}
