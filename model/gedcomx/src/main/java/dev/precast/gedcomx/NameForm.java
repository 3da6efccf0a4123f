package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.familysearch.NameFormInfo;
import dev.precast.gedcomx.familysearch.NameFormInfoJson;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name as it is written in one script and language. */
@JsonModel
public interface NameForm extends Node {
  /** Returns the language, as a BCP 47 tag. */
  @Nullable String lang();

  /** Returns the whole name. */
  @Nullable String fullText();

  /** Returns the parts that were told apart, in spoken order. */
  List<NamePart> parts();

  /** Returns the full text, or else the parts joined by spaces, or null if both are empty. */
  default @Nullable String text() {
    String fullText = fullText();
    if (fullText != null && !fullText.isEmpty()) {
      return fullText;
    }
    List<String> words = new ArrayList<>();
    for (NamePart part : parts()) {
      String value = part.value();
      if (value != null && !value.isEmpty()) {
        words.add(value);
      }
    }
    return words.isEmpty() ? null : String.join(" ", words);
  }

  /** Returns FamilySearch's details of the form. An {@linkplain Node#extras extension}. */
  default List<NameFormInfo> nameFormInfo() {
    return Extras.list(this, "nameFormInfo", NameFormInfoJson.CODEC);
  }
}
