import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The case classes of one layout, and the class {@code Root} that binds jsoniter-scala to them. */
final class ScalaSources {
  private static final Map<String, String> TYPES =
      Map.of(
          "double[]", "Array[Double]",
          "boolean", "Boolean",
          "int", "Int",
          "Integer", "Int",
          "long", "Long");

  private ScalaSources() {}

  /**
   * Returns the source of a layout.
   *
   * @param writesEmpty whether empty collections are written; an absent one is read as empty
   */
  static String layout(Map<String, List<Member>> types, boolean writesEmpty) {
    StringBuilder source =
        new StringBuilder(
            """
            import com.github.plokhotnyuk.jsoniter_scala.macros.{CodecMakerConfig, JsonCodecMaker, named}
            import dev.precast.benchmarks.libraries.{JsoniterBinding, Untyped}

            """);
    types.forEach(
        (name, members) ->
            source.append(
                members.stream()
                    .map(ScalaSources::parameter)
                    .collect(
                        Collectors.joining(",\n", "final case class " + name + "(\n", ")\n\n"))));
    return source
        + """
        object Root {
          private val codec = JsonCodecMaker.make[%1$s](
            CodecMakerConfig.withCheckFieldDuplication(false).withTransientEmpty(%2$s))
        }

        final class Root extends JsoniterBinding[%1$s](Root.codec)
        """
            .formatted(types.keySet().iterator().next(), !writesEmpty);
  }

  private static String parameter(Member member) {
    String type = member.type().replaceAll("\\bObject\\b", "Untyped");
    for (Map.Entry<String, String> rename : TYPES.entrySet()) {
      type = type.replaceAll("\\b\\Q" + rename.getKey() + "\\E(?!\\w)", rename.getValue());
    }
    type = type.replace('<', '[').replace('>', ']');
    return "  @named(\"%s\") `%s`: %s"
        .formatted(member.json(), member.name(), member.nullable() ? "Option[" + type + "]" : type);
  }
}
