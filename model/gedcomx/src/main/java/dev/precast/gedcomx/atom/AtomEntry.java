package dev.precast.gedcomx.atom;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonUsing;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.TimestampCodec;
import dev.precast.gedcomx.familysearch.ChangeInfo;
import dev.precast.gedcomx.familysearch.MatchInfo;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One result in a feed. Its data is a GEDCOM X document with ids of its own. */
@JsonModel
public interface AtomEntry extends AtomMetadata {
  /** Returns a summary for people to read. */
  @Nullable String summary();

  /** Returns when the entry first appeared. */
  @JsonUsing(TimestampCodec.class)
  @Nullable Instant published();

  /** Returns how well the entry matches the query, compared with the feed's other entries. */
  @Nullable BigDecimal score();

  /** Returns how sure the service is of the match, from 1 to 5. */
  @Nullable Integer confidence();

  /** Returns the feed that the entry was copied from, without its entries. */
  @Nullable AtomFeed source();

  /** Returns what changed, in FamilySearch's change histories. */
  List<ChangeInfo> changeInfo();

  /** Returns where a match was found, in FamilySearch's matches. */
  List<MatchInfo> matchInfo();

  /** Returns the content. */
  @Nullable AtomContent content();

  /** Returns the content's document, or null if there is none. */
  default @Nullable Gedcomx gedcomx() {
    AtomContent content = content();
    return content == null ? null : content.gedcomx();
  }
}
