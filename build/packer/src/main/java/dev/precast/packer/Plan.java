package dev.precast.packer;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What to fold and to pad, and how large the jar may be.
 *
 * @param limit the most bytes that the jar may take
 * @param outOfLine the internal name of the annotation that asks for {@link Padding}
 * @param folds for each host, the classes that move into it, all as internal names
 */
record Plan(int limit, Optional<String> outOfLine, Map<String, List<String>> folds) {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /**
   * Reads properties: {@code limit}, {@code outOfLine}, and for each host the simple names of its
   * guests.
   */
  static Plan parse(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    int limit = Integer.parseInt(String.valueOf(properties.remove("limit")));
    Optional<String> outOfLine =
        Optional.ofNullable(properties.remove("outOfLine"))
            .map(name -> name.toString().replace('.', '/'));
    Map<String, List<String>> folds = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      String host = key.replace('.', '/');
      String prefix = host.substring(0, host.lastIndexOf('/') + 1);
      folds.put(
          host, SPACE.splitAsStream(properties.getProperty(key)).map(prefix::concat).toList());
    }
    return new Plan(limit, outOfLine, folds);
  }
}
