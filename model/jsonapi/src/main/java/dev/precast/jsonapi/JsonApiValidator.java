package dev.precast.jsonapi;

import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.jsonapi.impl.validation.DocumentChecks;
import java.util.List;

/**
 * Finds what is wrong with a JSON:API 1.1 document. Reading is tolerant and never validates.
 *
 * <pre>{@code
 * List<Violation> violations =
 *     JsonApiValidator.validate(JsonValue.CODEC.read(body), DocumentKind.CREATE, Rules.SPECIFICATION);
 * }</pre>
 */
public final class JsonApiValidator {
  private JsonApiValidator() {}

  /**
   * Returns every violation, or an empty list for a valid document, in time that is linear in the
   * document's size. To keep it so, pointers of more than about 250 characters are listed only
   * until they add up to a million.
   */
  public static List<Violation> validate(JsonValue document, DocumentKind kind, Rules rules) {
    return DocumentChecks.validate(document, kind, rules);
  }
}
