package dev.precast.orcid;

import static dev.precast.orcid.Shape.BOOLEAN;
import static dev.precast.orcid.Shape.INTEGER;
import static dev.precast.orcid.Shape.OBJECT;
import static dev.precast.orcid.Shape.STRING;

/** The definitions of the ORCID 3.0 person schema. */
final class PersonSchema {
  private static final Shape DATE = OBJECT.required("value", INTEGER).orNull();
  private static final Shape TEXT = OBJECT.required("value", STRING);
  private static final Shape VISIBILITY =
      Shape.oneOf("public", "limited", "registered-only", "private").orNull();

  private static final Shape IDENTIFIER =
      OBJECT
          .optional("uri", Shape.string("format", "an absolute URI", Formats::isUri))
          .optional("path", STRING)
          .optional("host", STRING);

  private static final Shape SOURCE =
      OBJECT
          .optional("source-orcid", IDENTIFIER.orNull())
          .optional("source-client-id", IDENTIFIER.orNull())
          .optional("source-name", TEXT.orNull())
          .optional("assertion-origin-orcid", IDENTIFIER.orNull())
          .optional("assertion-origin-client-id", IDENTIFIER.orNull())
          .optional("assertion-origin-name", TEXT.orNull())
          .orNull();

  private static final Shape PART =
      OBJECT.optional("last-modified-date", DATE).optional("path", STRING);
  private static final Shape SECTION = PART.optional("visibility", VISIBILITY);
  private static final Shape ENTRY = SECTION.optional("created-date", DATE);
  private static final Shape PUT_ITEM =
      ENTRY
          .optional("source", SOURCE)
          .optional("put-code", INTEGER)
          .optional("display-index", INTEGER);
  private static final Shape TEXT_ITEM = PUT_ITEM.required("content", STRING);

  // The one section for which the schema defines no visibility.
  private static final Shape OTHER_NAMES = PART.required("other-name", Shape.arrayOf(TEXT_ITEM));

  private static final Shape NAME =
      ENTRY
          .optional("given-names", TEXT.orNull())
          .optional("family-name", TEXT.orNull())
          .optional("credit-name", TEXT.orNull())
          .optional("other-names", OTHER_NAMES.orNull())
          .optional("source", SOURCE);

  private static final Shape RESEARCHER_URL =
      PUT_ITEM.required("url-name", STRING).required("url", TEXT);

  private static final Shape EMAIL =
      PUT_ITEM
          .required("email", Shape.string("format", "an e-mail address", Formats::isEmail))
          .optional("primary", BOOLEAN)
          .optional("verified", BOOLEAN);

  private static final Shape EXTERNAL_IDENTIFIER =
      PUT_ITEM
          .required("external-id-type", STRING)
          .required("external-id-value", STRING)
          .optional(
              "external-id-normalized",
              OBJECT.optional("value", STRING).optional("transient", BOOLEAN).orNull())
          .optional("external-id-normalized-error", OBJECT.orNull())
          .optional("external-id-url", TEXT.orNull())
          .optional(
              "external-id-relationship",
              Shape.oneOf("self", "part-of", "funded-by", "version-of"));

  static final Shape PERSON =
      OBJECT
          .optional("last-modified-date", DATE)
          .optional("name", NAME.orNull())
          .optional("other-names", OTHER_NAMES)
          .optional("biography", ENTRY.optional("content", STRING.orNull()).orNull())
          .optional("researcher-urls", section("researcher-url", RESEARCHER_URL))
          .optional("emails", section("email", EMAIL))
          .optional("addresses", section("address", PUT_ITEM.required("country", TEXT)))
          .optional("keywords", section("keyword", TEXT_ITEM))
          .optional("external-identifiers", section("external-identifier", EXTERNAL_IDENTIFIER))
          .required("path", STRING);

  static final Shape RECORD =
      OBJECT.required("orcid-identifier", IDENTIFIER).required("person", PERSON);

  private PersonSchema() {}

  private static Shape section(String list, Shape item) {
    return SECTION.required(list, Shape.arrayOf(item));
  }
}
