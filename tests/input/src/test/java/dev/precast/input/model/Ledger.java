package dev.precast.input.model;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonFlatten;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.JsonWrapped;
import dev.precast.annotation.Unknown;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has each way of treating a name: declared, alias, tag, flattened, kept, skipped and refused. */
@JsonModel
public interface Ledger {
  long id();

  @JsonMember(aliases = "caption")
  @Nullable String title();

  @Nullable String aNameThatIsLongerThanThreeWords();

  @JsonWrapped
  @Nullable String owner();

  List<Entry> entries();

  @Nullable Seal seal();

  @JsonFlatten
  Period period();

  @JsonExtras
  Map<String, JsonValue> extras();

  /** Skips what it does not know. */
  @JsonModel
  record Period(int from, @Nullable Integer to) {}

  /** Refuses what it does not know. */
  @JsonModel(unknown = Unknown.REJECT)
  record Seal(String by, @Nullable String at) {}

  /** Tagged. */
  @JsonSubtypes({Credit.class, Note.class})
  interface Entry {}

  /** Too large to be tried in its declared order. */
  @JsonModel
  @JsonTag("credit")
  record Credit(long amount, long fee, String payer, @Nullable String memo, boolean cleared)
      implements Entry {}

  /** Small enough for that. */
  @JsonModel
  @JsonTag("note")
  record Note(String text, @JsonExtras Map<String, JsonValue> extras) implements Entry {}
}
