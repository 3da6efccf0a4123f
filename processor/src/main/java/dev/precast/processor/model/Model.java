package dev.precast.processor.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An interface or record that is a JSON object.
 *
 * @param isRecursive whether a value may hold another of this model, at any depth
 * @param checks the names of the methods to run on each new value
 * @param tag set if it is a subtype
 * @param recorded what the generated class records of order and nullness
 */
public record Model(
    Declaration declaration,
    boolean isRecord,
    boolean rejectsUnknown,
    boolean isRecursive,
    List<Member> members,
    List<String> checks,
    @Nullable Tag tag,
    List<String> recorded)
    implements Definition {

  /** How a subtype is told from the others. */
  public record Tag(String discriminator, String value, boolean isFallback) {}

  public List<Member> members(Member.Role role) {
    return members.stream().filter(member -> member.role() == role).toList();
  }

  public Optional<Member> first(Member.Role role) {
    return members(role).stream().findFirst();
  }

  public Model withMembers(List<Member> others) {
    return new Model(
        declaration, isRecord, rejectsUnknown, isRecursive, others, checks, tag, recorded);
  }
}
