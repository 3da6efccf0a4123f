import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** One member of a type in a {@link Shapes} file. Its type is spelled as in Java. */
record Member(String json, String type, boolean nullable, boolean inHalf, boolean inThird) {
  private static final Pattern SYNTAX =
      Pattern.compile("(~?)(\\*?)([\\w+-]+):([\\w<>,\\[\\]]+)(\\??)");

  static Member parse(String word) {
    Matcher parts = SYNTAX.matcher(word);
    if (!parts.matches()) {
      throw new IllegalArgumentException("Expected name:Type, found " + word);
    }
    return new Member(
        parts.group(3),
        parts.group(4),
        !parts.group(5).isEmpty(),
        parts.group(1).isEmpty(),
        !parts.group(2).isEmpty());
  }

  Member prefixing(String prefix, Set<String> models) {
    String renamed = type.replaceAll("\\b(" + String.join("|", models) + ")\\b", prefix + "$1");
    return new Member(json, renamed, nullable, inHalf, inThird);
  }

  /** Returns a Java identifier for the member. */
  String name() {
    String camel =
        Pattern.compile("[-_](.)")
            .matcher(json.replaceFirst("^\\+", "plus").replaceFirst("^-", "minus"))
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    return SourceVersion.isKeyword(camel) ? camel + "Value" : camel;
  }
}
