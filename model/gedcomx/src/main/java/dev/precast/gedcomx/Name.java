package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import dev.precast.gedcomx.vocabulary.NameType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One name of a person. A nickname or another spelling is a name of its own. */
@JsonModel
public interface Name extends Conclusion {
  /** Returns how the person came by the name. */
  @Nullable NameType type();

  /** Returns when the person bore the name. */
  @Nullable Date date();

  /**
   * Returns the name in different scripts or languages, the preferred one first. At least one is
   * required.
   */
  List<NameForm> nameForms();

  /** Returns a name with one form, made of a full text and any parts. */
  static Name of(String fullText, NamePart... parts) {
    NameFormJson.Builder form = NameFormJson.builder().fullText(fullText);
    if (parts.length > 0) {
      form.parts(parts);
    }
    return NameJson.builder().nameForms(form.build()).build();
  }

  /** Returns whether this is the name to show. An {@linkplain Node#extras extension}. */
  default @Nullable Boolean preferred() {
    return Extras.flag(this, "preferred");
  }
}
