package dev.precast.gedcomx;

import static dev.precast.gedcomx.Documents.read;
import static dev.precast.testing.JsonAssert.assertSameJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.precast.Violation;
import dev.precast.gedcomx.atom.AtomEntry;
import dev.precast.gedcomx.atom.AtomEntryJson;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.gedcomx.atom.AtomFeedJson;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationship;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeedTest {
  private final AtomFeed feed = AtomFeedJson.CODEC.read(Documents.feed());

  @Test
  void aFeedGivesItsEntriesAndComesBackEqual() {
    AtomEntry match = feed.entries().get(0);

    assertThat(feed.results()).isEqualTo(3_000_000_000L);
    assertThat(feed.link("next").length()).isEqualTo(512);
    assertThat(feed.updated()).isEqualTo(Instant.ofEpochSecond(1));
    assertThat(match.score()).isEqualTo("0.750");
    assertThat(match.matchInfo().get(0).status()).isSameAs(FamilySearchTerm.PENDING);
    assertThat(match.gedcomx().persons()).extracting(Person::id).containsExactly("ase", "ola");
    assertThat(AtomEntryJson.builder().build().gedcomx()).isNull();
    assertSameJson(Documents.feed(), AtomFeedJson.CODEC.toBytes(feed));
  }

  @Test
  void aFeedThatWasReadAsATreeGivesItsEntriesToo() {
    assertThat(GedcomxJson.CODEC.read(Documents.feed()).entries()).isEqualTo(feed.entries());
  }

  @Test
  void aChangeLeadsIntoItsEntrysDocument() {
    AtomEntry change = feed.entries().get(1);
    GedcomxIndex index = GedcomxIndex.of(change.gedcomx());

    assertThat(
            index
                .resolve(change.changeInfo().get(0).resulting(), ChildAndParentsRelationship.class)
                .id())
        .isEqualTo("tie");
    assertThat(index.parents(change.gedcomx().persons().get(0)))
        .extracting(Person::id)
        .containsExactly("ola");
  }

  @Test
  void entriesAndTheirPersonsMayShareIds() {
    assertThat(GedcomxValidator.validateFeed(feed)).isEmpty();
    assertThat(GedcomxValidator.validate(GedcomxJson.CODEC.read(Documents.feed()))).isEmpty();
  }

  @Test
  void anEntrysIdsAndReferencesAreCheckedWithinIt() {
    Gedcomx tree =
        read(
            """
        {'entries': [{'id': 'no content'},
                     {'content': {'gedcomx': {'persons': [{'id': 'a'}, {'id': 'a'}], 'agents': [{'id': 'b'}]}}},
                     {'content': {'gedcomx': {'attribution': {'creator': '#b'}}}}]}""");
    List<Violation> found = GedcomxValidator.validate(tree);

    assertThat(found)
        .extracting(Violation::pointer, Violation::rule)
        .containsExactly(
            tuple("/entries/1/content/gedcomx/persons/1/id", "unique-id"),
            tuple("/entries/2/content/gedcomx/attribution/creator", "unresolved-reference"));
    assertThat(found.get(0).message()).endsWith("/entries/1/content/gedcomx/persons/0/id");
    assertThat(
            GedcomxValidator.validateFeed(AtomFeedJson.CODEC.read(GedcomxJson.CODEC.toBytes(tree))))
        .isEqualTo(found);
  }

  @Test
  void anEntryThatCannotBeReadIsAViolation() {
    assertThat(
            GedcomxValidator.validate(
                read("{'entries':[{'content':{'gedcomx':{'persons':[1]}}}]}")))
        .singleElement()
        .asString()
        .startsWith(
            "/entries/0/content/gedcomx: The entry's document cannot be read at /persons/0: ")
        .endsWith("[entry-content]");
  }

  @Test
  void aVendorsOwnEntriesAreAnExtensionLikeAnyOther() {
    assertThat(GedcomxValidator.validate(read("{'persons':[{'id':'a'}],'entries':[{'id':'a'}]}")))
        .extracting(Violation::pointer)
        .containsExactly("/entries/0/id");
  }
}
