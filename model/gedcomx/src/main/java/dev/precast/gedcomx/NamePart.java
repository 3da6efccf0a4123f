package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.NamePartType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a name, such as the surname. */
@JsonModel
public interface NamePart extends Node {
  /** Returns the part's place within the name. */
  @Nullable NamePartType type();

  /** Returns the word or words. Required. */
  @Nullable String value();

  /** Returns what else is known of the part, such as that it is a patronymic. */
  List<Qualifier> qualifiers();

  /** Returns a part without qualifiers. */
  static NamePart of(NamePartType type, String value) {
    return NamePartJson.builder().type(type).value(value).build();
  }
}
