package dev.precast.jsonapi.impl.validation;

import java.util.Locale;

/** The rules that a violation can name. Their ids are public, and listed in the manual. */
public enum RuleId {
  VALUE_TYPE,
  REQUIRED_MEMBER,
  UNKNOWN_MEMBER,
  EXCLUSIVE_MEMBERS,
  INCLUDED_WITHOUT_DATA,
  MEMBER_NAME,
  RESERVED_FIELD,
  URI,
  JSON_POINTER,
  REPEATED_ITEM,
  REPEATED_RESOURCE,
  UNLINKED_RESOURCE,
  FIELD_CONFLICT,
  LOCAL_ID,
  LINK_RELATION,
  LANGUAGE_TAG,
  OPERATION;

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
