package dev.precast.language.random;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A random {@code @JsonScalar}: a record, or a class with a factory. */
final class Scalar extends Declaration implements Type {
  private final Type value;
  private final boolean isRecord;

  Scalar(String name, @Nullable Parent parent, Type value, boolean isRecord) {
    super(name, parent);
    this.value = value;
    this.isRecord = isRecord;
  }

  @Override
  List<String> sources() {
    String template =
        isRecord
            ? "%1$srecord %2$s(%4$s %5$s value)%3$s {}"
            : """
            %1$sfinal class %2$s%3$s {
              private final %5$s value;
              private %2$s(%5$s value) { this.value = value; }
              static %2$s of(%5$s value) { return new %2$s(value); }
              %4$s %5$s value() { return value; }
              @Override public boolean equals(Object other) { return other instanceof %2$s && ((%2$s) other).value.equals(value); }
              @Override public int hashCode() { return value.hashCode(); }
            }
            """;
    return List.of(
        template.formatted(
            head("@JsonScalar"),
            name,
            parentAfter(" implements"),
            String.join(" ", value.annotations()),
            value.source()));
  }

  /** Returns this type for use in members, if its value is a leaf. */
  Leaf leaf() {
    return new Leaf(name, name, "", dice -> sample(dice, 0), empties(), ((Leaf) value).isQuoted());
  }

  @Override
  public String source() {
    return name;
  }

  @Override
  public Sample sample(Dice dice, int room) {
    return value
        .sample(dice, room - 1)
        .withJava(isRecord ? "new " + name + "(#)" : name + ".of(#)")
        .showingIf(!value.annotation().isEmpty(), Feature.FORM_ON_SCALAR);
  }

  @Override
  public Set<Empty> empties() {
    return value.empties();
  }
}
