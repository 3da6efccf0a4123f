package dev.precast.language.random;

import dev.precast.language.random.Type.Reference;
import java.util.List;
import java.util.Set;

/** One value of a model or a parent, to be checked with the codec of that type. */
record Case(Type type, Sample sample) {
  /** Returns the static methods that give the codec, the value and a copy of the value. */
  String methods(int index) {
    String generated = type.source().replaceFirst("<.*", "") + "Json";
    String copy =
        type instanceof Reference ? generated + ".builder(value%1$d()).build()" : "value%1$d()";
    return """
        static Object codec%1$d() { return %2$s; }
        static %3$s value%1$d() { return %4$s; }
        static Object copy%1$d() { return %5$s; }
        """
        .formatted(
            index,
            generated + (type.parts().isEmpty() ? ".CODEC" : ".codec(JsonValue.CODEC)"),
            type.source(),
            sample.java(),
            copy.formatted(index));
  }

  /** Returns the names of the members whose values a generated {@code toString} hides. */
  List<String> secrets() {
    return type instanceof Reference to && !to.model().isRecord
        ? to.model().members.stream()
            .filter(each -> each.isRedacted)
            .map(each -> each.name)
            .toList()
        : List.of();
  }

  /** Returns whether the JSON is an object to which no unknown member may be added. */
  boolean rejectsUnknown() {
    return type instanceof Reference to && to.model().rejectsUnknown() && sample.built().isObject();
  }

  Set<Feature> features() {
    boolean packageRejects =
        rejectsUnknown() && ((Reference) type).model().own.rejectsUnknown() == null;
    return sample
        .showingIf(!secrets().isEmpty(), Feature.REDACTED)
        .showingIf(packageRejects, Feature.PACKAGE_UNKNOWN)
        .features();
  }
}
