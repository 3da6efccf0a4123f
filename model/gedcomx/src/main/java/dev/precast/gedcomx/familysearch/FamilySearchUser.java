package dev.precast.gedcomx.familysearch;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Redacted;
import dev.precast.gedcomx.Node;
import org.jspecify.annotations.Nullable;

/** A user's account. */
@JsonModel
public interface FamilySearchUser extends Node {
  /** Returns the name that other users see. */
  @Nullable String contactName();

  /** Returns the name to greet the user by. */
  @Nullable String displayName();

  /** Returns the whole name. */
  @Nullable String fullName();

  /** Returns the given name. */
  @Nullable String givenName();

  /** Returns the surname. */
  @Nullable String familyName();

  /** Returns the gender. */
  @Nullable String gender();

  /** Returns the date of birth. */
  @Nullable String birthDate();

  /** Returns the e-mail address. */
  @Nullable String email();

  /** Returns a second e-mail address. */
  @Nullable String alternateEmail();

  /** Returns the phone number. */
  @Nullable String phoneNumber();

  /** Returns the mobile phone number. */
  @Nullable String mobilePhoneNumber();

  /** Returns the postal address. */
  @Nullable String mailingAddress();

  /** Returns the country. */
  @Nullable String country();

  /** Returns the language that the user prefers. */
  @Nullable String preferredLanguage();

  /** Returns the id of the user's own person in the tree. */
  @Nullable String personId();

  /** Returns the id under which the user contributes to the tree. */
  @Nullable String treeUserId();

  /** Returns the secret that lets another user act for this one. */
  @Redacted
  @Nullable String helperAccessPin();
}
