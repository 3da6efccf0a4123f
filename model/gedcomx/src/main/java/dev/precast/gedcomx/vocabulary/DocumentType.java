package dev.precast.gedcomx.vocabulary;

import dev.precast.annotation.JsonScalar;
import java.util.List;

/** How a document relates to its sources. */
@JsonScalar
public final class DocumentType extends Term {
  private static final Vocabulary<DocumentType> KNOWN = new Vocabulary<>(DocumentType::new);

  public static final DocumentType ABSTRACT = KNOWN.define("Abstract");
  public static final DocumentType ANALYSIS = KNOWN.define("Analysis");
  public static final DocumentType TRANSCRIPTION = KNOWN.define("Transcription");
  public static final DocumentType TRANSLATION = KNOWN.define("Translation");

  private DocumentType(String value) {
    super(value);
  }

  /** Returns the constant for a URI, or a new term that keeps any other text. */
  public static DocumentType of(String value) {
    return KNOWN.of(value);
  }

  /** Returns the terms that GEDCOM X defines. */
  public static List<DocumentType> known() {
    return KNOWN.terms();
  }
}
