package dev.precast.gedcomx.gedx;

import static dev.precast.internal.Violations.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of entries, and the URIs that lead to them. A name is never a path on a disk. */
final class EntryNames {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:");
  private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:");

  private EntryNames() {}

  /** Undoes the spellings of some archivers: backslashes, and a leading {@code /} or {@code ./}. */
  static String normalize(String name) {
    String slashed = name.replace('\\', '/');
    int start = slashed.startsWith("./") ? 2 : slashed.startsWith("/") ? 1 : 0;
    return slashed.substring(start);
  }

  /**
   * Refuses a name that a manifest cannot hold, or that could mislead a program that unpacks it.
   */
  static void checkForWriting(String name) {
    boolean isPlain =
        Manifest.canHold(name) && name.indexOf('\\') < 0 && !DRIVE.matcher(name).lookingAt();
    for (String step : name.split("/", -1)) {
      isPlain &= !step.isEmpty() && !step.equals(".") && !step.equals("..");
    }
    if (!isPlain) {
      throw new IllegalArgumentException(
          "An entry's name is a plain relative path such as \"images/ada.jpg\", unlike "
              + quote(name));
    }
  }

  /**
   * Returns the name that a URI reference leads to, still with its escapes, as RFC 3986 resolves it
   * against the archive's root. It is empty for the same document, and null outside the file.
   */
  static @Nullable String resolve(String uri) {
    if (uri.startsWith("//") || SCHEME.matcher(uri).lookingAt()) {
      return null;
    }
    String path = uri.split("[?#]", 2)[0];
    if (path.isEmpty()) {
      return "";
    }
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.substring(path.startsWith("/") ? 1 : 0).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    String name = String.join("/", steps);
    // The root itself is no entry.
    return name.isEmpty() ? null : name;
  }
}
