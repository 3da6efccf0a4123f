package dev.precast.language.random;

import static dev.precast.language.random.Sample.ABSENT;
import static dev.precast.language.random.Sample.NULL;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.precast.language.random.Member.Presence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes up a value of a model, and lays its members out as an object, an array or a shorthand. */
record ModelSampler(Model model, List<Type> arguments, Dice dice) {
  private static final String UNKNOWN = "?";

  Sample sample(int room) {
    Sample whole =
        model.isTuple ? tuple(room) : model.hasShorthand && dice.oneIn(2) ? bare() : object(room);
    String witness = arguments.stream().map(type -> "<" + type.plain() + ">").collect(joining());
    return whole
        .withJava(model.name + "Json." + witness + "builder()#.build()")
        .showingIf(model.members.size() > Integer.SIZE, Feature.LARGE_MODEL)
        .showingIf(Names.isAwkward(model.name), Feature.AWKWARD_TYPE_NAME);
  }

  private Sample value(Member member, int room) {
    Type type = model.isGeneric ? member.type.bind(arguments.get(0)) : member.type;
    Sample value = member.sample(type, model.isRecord, dice, room);
    boolean isLeftOut = member.constant != null && !member.mustAppear && mayOmitConstants();
    return isLeftOut && dice.oneIn(3) ? value.readAs(ABSENT, value.echoed()) : value;
  }

  /** Without its constants, a value must not look empty or like another subtype. */
  private boolean mayOmitConstants() {
    return !model.isTuple && model.requiresMember() && !model.isInUnion();
  }

  private Sample object(int room) {
    StringBuilder calls = new StringBuilder();
    Map<String, Sample> json = new LinkedHashMap<>();
    if (model.tag != null) {
      json.put(model.tag.discriminator(), model.tag.sample(model, dice));
    }
    for (Member member : model.members) {
      Sample value = value(member, room);
      calls.append(value.java());
      put(json, member, value);
    }
    if (model.hasExtras && dice.oneIn(2)) {
      Sample extra = Leaves.TREE.sample(dice, 0);
      calls.append(extra.withJava(".rest(Collections.singletonMap(\"?\", #))").java());
      json.put(UNKNOWN, extra);
    } else if (!model.hasExtras && !model.rejectsUnknown() && dice.oneIn(4)) {
      json.put(UNKNOWN, skipped());
    }
    return Sample.object(calls.toString(), json);
  }

  private void put(Map<String, Sample> json, Member member, Sample value) {
    if (member.flattened) {
      for (JsonNode form : List.of(value.built(), value.given(), value.echoed())) {
        form.fieldNames()
            .forEachRemaining(inner -> json.put(inner, value.map(node -> node.path(inner))));
      }
      // An unknown member would be the outer model's business.
      json.remove(UNKNOWN);
    } else if (member.alias != null && dice.oneIn(2)) {
      json.put(member.jsonName, value.readAs(ABSENT, value.echoed()));
      json.put(member.alias, new Sample("", ABSENT, value.given(), ABSENT));
    } else {
      json.put(member.jsonName, value);
    }
  }

  private Sample skipped() {
    return new Sample("", ABSENT, Leaves.TREE.sample(dice, 0).given(), ABSENT);
  }

  private Sample bare() {
    Map<String, Sample> json = new LinkedHashMap<>();
    for (Member member : model.members) {
      // A bare scalar leaves no place for a patch's null.
      if (member.presence != Presence.PATCH) {
        json.put(member.jsonName, value(member, 0));
      }
    }
    JsonNode built = Sample.object("", json).built();
    Sample scalar = json.get(model.members.get(0).jsonName);
    return new Sample(
        scalar.java(), built, scalar.built(), model.isRecord ? built : scalar.built());
  }

  /** It goes backwards, since a member may be absent only if all those after it are. */
  private Sample tuple(int room) {
    List<Sample> elements = new ArrayList<>();
    boolean builtGoesOn = false;
    boolean givenGoesOn = !model.rejectsUnknown() && dice.oneIn(3);
    if (givenGoesOn) {
      elements.add(skipped());
    }
    for (int i = model.members.size() - 1; i >= 0; i--) {
      Member member = model.members.get(i);
      Sample value = value(member, room);
      if (builtGoesOn && value.built().isMissingNode()) {
        value = value.withBuilt(member.placeholder());
        value = model.isRecord ? value.readAs(value.given(), value.built()) : value;
      }
      if (givenGoesOn && value.given().isMissingNode()) {
        value = value.readAs(NULL, model.isRecord ? value.built() : NULL);
      }
      builtGoesOn = !value.built().isMissingNode();
      givenGoesOn = !value.given().isMissingNode();
      elements.add(0, value);
    }
    Sample array = Sample.array(elements);
    String calls = elements.stream().map(Sample::java).collect(joining());
    return new Sample(calls, array.built(), array.given(), array.echoed(), array.features())
        .showing(Feature.TUPLE);
  }
}
