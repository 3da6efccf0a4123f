package dev.precast.gedcomx;

import dev.precast.JsonValue;
import dev.precast.gedcomx.Ties.Kin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns one kind of display number into ties. In both kinds, {@code -S} or {@code -S2} after a
 * number is a spouse of the person with that number. A number that is malformed, or that two
 * different persons bear, leads to nobody.
 */
final class Pedigree {
  /** The most steps in a d'Aboville number. It bounds the gaps that one number can open. */
  private static final int MOST_GENERATIONS = 60;

  private static final Pattern STEP = Pattern.compile("([0-9]{1,18})(-[Ss][0-9]{0,9})?");

  private final People people;
  private final Ties.Builder ties;

  /** The persons who bear each number, which is spelled without leading zeros. */
  private final Map<String, Set<Integer>> bearers = new LinkedHashMap<>();

  /** Stand-ins for the generations that a response skips, so that the line goes on past them. */
  private final Map<String, Integer> gaps = new HashMap<>();

  /** The numbers that are yet to be tied to the generation nearer to the root. */
  private final Deque<String> waiting = new ArrayDeque<>();

  Pedigree(People people, Ties.Builder ties) {
    this.people = people;
    this.ties = ties;
  }

  void add(@Nullable JsonValue number, Person person) {
    if (number == null || !(number.kind() == JsonValue.Kind.STRING || number.isInteger())) {
      return;
    }
    String normal = normalize(number.isInteger() ? number.toString() : number.asString());
    if (normal != null) {
      bearers.computeIfAbsent(normal, unused -> new LinkedHashSet<>()).add(people.add(person));
    }
  }

  private static @Nullable String normalize(String number) {
    String[] steps = number.trim().split("\\.", MOST_GENERATIONS);
    for (int i = 0; i < steps.length; i++) {
      Matcher step = STEP.matcher(steps[i]);
      if (!step.matches()) {
        return null;
      }
      String spouse = step.group(2);
      steps[i] = Long.parseLong(step.group(1)) + (spouse == null ? "" : "-S" + spouse.substring(2));
    }
    return String.join(".", steps);
  }

  /**
   * The parents of n are 2n and 2n + 1, and they are a couple. An ancestry of two spouses has no 1,
   * and starts with them as 2 and 3.
   */
  void tieAsAhnentafel() {
    tieSpouses();
    List<String> numbers = new ArrayList<>(bearers.keySet());
    numbers.removeIf(number -> number.contains(".") || isSpouse(number));
    // Whatever the document's order, a father comes before a mother.
    numbers.sort(Comparator.comparing(Long::valueOf));
    waiting.addAll(numbers);
    for (String next = waiting.poll(); next != null; next = waiting.poll()) {
      long number = Long.parseLong(next);
      if (number >= 2) {
        ties.add(bearer(next), bearerOrGap(Long.toString(number / 2)), Kin.CHILD, null);
        if (number % 2 == 0) {
          ties.add(bearer(next), bearer(Long.toString(number + 1)), Kin.SPOUSE, null);
        }
      }
    }
  }

  /**
   * 1.2 is a child of 1. A descendancy follows one couple in each generation, so 1.2 is also a
   * child of the spouse of 1, unless there are several, or the document names another parent.
   * 1-S2.1 is a child of 1 and of that very spouse.
   */
  void tieAsDAboville() {
    Map<String, Integer> onlySpouses = tieSpouses();
    Map<Integer, Set<Integer>> stated =
        onlySpouses.isEmpty() ? Collections.emptyMap() : ties.parentsByChild();
    waiting.addAll(bearers.keySet());
    for (String next = waiting.poll(); next != null; next = waiting.poll()) {
      int dot = next.lastIndexOf('.');
      if (dot >= 0 && !isSpouse(next)) {
        String above = next.substring(0, dot);
        String parent = isSpouse(above) ? partner(above) : above;
        int other =
            isSpouse(above) ? bearer(above) : onlySpouses.getOrDefault(above, People.NOBODY);
        ties.add(bearerOrGap(parent), bearer(next), Kin.CHILD, null);
        if (isSpouse(above) || !hasOther(stated.get(bearer(next)), bearer(parent))) {
          ties.add(other, bearer(next), Kin.CHILD, null);
        }
      }
    }
  }

  private static boolean hasOther(@Nullable Set<Integer> parents, int known) {
    return parents != null && parents.size() > (parents.contains(known) ? 1 : 0);
  }

  /** Returns the spouse for each number that has any, or nobody for one that has several. */
  private Map<String, Integer> tieSpouses() {
    Map<String, Integer> onlySpouses = new HashMap<>();
    for (Map.Entry<String, Set<Integer>> number : bearers.entrySet()) {
      if (isSpouse(number.getKey())) {
        String partner = partner(number.getKey());
        for (int spouse : number.getValue()) {
          ties.add(bearer(partner), spouse, Kin.SPOUSE, null);
          onlySpouses.merge(partner, spouse, (a, b) -> a.equals(b) ? a : People.NOBODY);
        }
      }
    }
    return onlySpouses;
  }

  private static boolean isSpouse(String number) {
    return number.lastIndexOf('-') > number.lastIndexOf('.');
  }

  private static String partner(String spouse) {
    return spouse.substring(0, spouse.lastIndexOf('-'));
  }

  private int bearer(String number) {
    Set<Integer> persons = bearers.get(number);
    if (persons == null) {
      return gaps.getOrDefault(number, People.NOBODY);
    }
    return persons.size() == 1 ? persons.iterator().next() : People.NOBODY;
  }

  private int bearerOrGap(String number) {
    if (!bearers.containsKey(number) && !gaps.containsKey(number)) {
      gaps.put(number, people.addGap());
      waiting.add(number);
    }
    return bearer(number);
  }
}
