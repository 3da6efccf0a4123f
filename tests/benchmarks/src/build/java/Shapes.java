import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The description of a workload: a list of types, the root first, each as {@code Name { member:Type
 * ... }} in the document's order. A {@code ?} after a type makes it nullable. A {@code ~} before a
 * member leaves it out of the half model, and a {@code *} after that puts it in the third.
 */
final class Shapes {
  /** The layouts, as they appear in the names of packages. The first is the document's own. */
  static final List<String> LAYOUTS = List.of("", "half", "reordered", "third");

  private static final Pattern TYPE = Pattern.compile("(\\w+) \\{([^}]*)}");

  private final String description;
  private final Map<String, List<Member>> types = new LinkedHashMap<>();

  Shapes(String description) {
    this.description = description;
    for (Matcher type = TYPE.matcher(description); type.find(); ) {
      types.put(
          type.group(1),
          Stream.of(type.group(2).trim().split("\\s+", -1)).map(Member::parse).toList());
    }
  }

  /** Tells whether the description has this line. */
  boolean says(String line) {
    return description.lines().anyMatch(line::equals);
  }

  /** Returns the types that a layout reaches, the root first, with the members that it declares. */
  Map<String, List<Member>> types(String layout) {
    Predicate<Member> kept =
        switch (layout) {
          case "half" -> Member::inHalf;
          case "third" -> Member::inThird;
          default -> member -> true;
        };
    Map<String, List<Member>> found = new LinkedHashMap<>();
    reach(types.keySet().iterator().next(), kept, found);
    if (layout.equals("reordered") || layout.equals("third")) {
      found.replaceAll(Shapes::reorder);
    }
    return found;
  }

  private void reach(String name, Predicate<Member> kept, Map<String, List<Member>> found) {
    if (types.containsKey(name) && !found.containsKey(name)) {
      found.put(name, types.get(name).stream().filter(kept).toList());
      for (Member member : found.get(name)) {
        for (String part : member.type().split("\\W+", -1)) {
          reach(part, kept, found);
        }
      }
    }
  }

  /** The type's name is the seed, so every build and every library gets the same order. */
  private static List<Member> reorder(String type, List<Member> members) {
    List<Member> reordered = new ArrayList<>(members);
    Random random = new Random(type.hashCode());
    while (members.size() > 1 && reordered.equals(members)) {
      Collections.shuffle(reordered, random);
    }
    return reordered;
  }
}
