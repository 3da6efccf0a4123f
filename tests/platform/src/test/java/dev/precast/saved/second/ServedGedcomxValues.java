package dev.precast.saved.second;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.gedcomx.Attribution;
import dev.precast.gedcomx.AttributionJson;
import dev.precast.gedcomx.Date;
import dev.precast.gedcomx.Fact;
import dev.precast.gedcomx.FactJson;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.NameForm;
import dev.precast.gedcomx.NameFormJson;
import dev.precast.gedcomx.NameJson;
import dev.precast.gedcomx.Person;
import dev.precast.gedcomx.PersonJson;
import dev.precast.gedcomx.PlaceDescription;
import dev.precast.gedcomx.PlaceDescriptionJson;
import dev.precast.gedcomx.Qualifier;
import dev.precast.gedcomx.ResourceReference;
import dev.precast.gedcomx.SourceDescription;
import dev.precast.gedcomx.SourceDescriptionJson;
import dev.precast.gedcomx.SourceReference;
import dev.precast.gedcomx.SourceReferenceJson;
import dev.precast.gedcomx.TextValue;
import dev.precast.gedcomx.atom.AtomCategoryJson;
import dev.precast.gedcomx.atom.AtomContentJson;
import dev.precast.gedcomx.atom.AtomEntry;
import dev.precast.gedcomx.atom.AtomEntryJson;
import dev.precast.gedcomx.atom.AtomFeed;
import dev.precast.gedcomx.atom.AtomFeedJson;
import dev.precast.gedcomx.atom.AtomGeneratorJson;
import dev.precast.gedcomx.atom.AtomPerson;
import dev.precast.gedcomx.atom.AtomPersonJson;
import dev.precast.gedcomx.familysearch.ArtifactMetadata;
import dev.precast.gedcomx.familysearch.ArtifactMetadataJson;
import dev.precast.gedcomx.familysearch.ChangeInfo;
import dev.precast.gedcomx.familysearch.ChangeInfoJson;
import dev.precast.gedcomx.familysearch.ChildAndParentsRelationshipJson;
import dev.precast.gedcomx.familysearch.DiscussionComment;
import dev.precast.gedcomx.familysearch.DiscussionCommentJson;
import dev.precast.gedcomx.familysearch.DiscussionJson;
import dev.precast.gedcomx.familysearch.DiscussionReferenceJson;
import dev.precast.gedcomx.familysearch.FamilySearchErrorJson;
import dev.precast.gedcomx.familysearch.FamilySearchFeatureJson;
import dev.precast.gedcomx.familysearch.FamilySearchUserJson;
import dev.precast.gedcomx.familysearch.FeedbackInfoJson;
import dev.precast.gedcomx.familysearch.MatchInfoJson;
import dev.precast.gedcomx.familysearch.MergeAnalysisJson;
import dev.precast.gedcomx.familysearch.MergeConflict;
import dev.precast.gedcomx.familysearch.MergeConflictJson;
import dev.precast.gedcomx.familysearch.MergeJson;
import dev.precast.gedcomx.familysearch.NameFormInfoJson;
import dev.precast.gedcomx.familysearch.OrdinanceJson;
import dev.precast.gedcomx.familysearch.OrdinanceReservationJson;
import dev.precast.gedcomx.familysearch.SearchInfoJson;
import dev.precast.gedcomx.familysearch.SourceTagJson;
import dev.precast.gedcomx.records.CollectionContent;
import dev.precast.gedcomx.records.CollectionContentJson;
import dev.precast.gedcomx.records.FieldDescriptor;
import dev.precast.gedcomx.records.FieldDescriptorJson;
import dev.precast.gedcomx.records.FieldValue;
import dev.precast.gedcomx.records.FieldValueDescriptor;
import dev.precast.gedcomx.records.FieldValueDescriptorJson;
import dev.precast.gedcomx.records.FieldValueJson;
import dev.precast.gedcomx.records.RecordCollectionJson;
import dev.precast.gedcomx.records.RecordDescriptorJson;
import dev.precast.gedcomx.records.RecordFieldJson;
import dev.precast.gedcomx.records.RecordSet;
import dev.precast.gedcomx.records.RecordSetJson;
import dev.precast.gedcomx.rs.DisplayPropertiesJson;
import dev.precast.gedcomx.rs.FamilyView;
import dev.precast.gedcomx.rs.FamilyViewJson;
import dev.precast.gedcomx.rs.PlaceDisplayPropertiesJson;
import dev.precast.gedcomx.rs.WebLink;
import dev.precast.gedcomx.rs.WebLinkJson;
import dev.precast.gedcomx.vocabulary.FactType;
import dev.precast.gedcomx.vocabulary.FamilySearchTerm;
import dev.precast.gedcomx.vocabulary.FieldValueType;
import dev.precast.gedcomx.vocabulary.IdentifierType;
import dev.precast.gedcomx.vocabulary.QualifierName;
import dev.precast.gedcomx.vocabulary.RecordFieldType;
import dev.precast.gedcomx.vocabulary.ResourceType;
import dev.precast.saved.Saved;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What GEDCOM X's services add: a tree with each extension, a feed, and a set of records. */
final class ServedGedcomxValues {
  private static final Instant WHEN = Instant.ofEpochMilli(1_513_096_748_536L);
  private static final ResourceReference ASE = ResourceReference.to("#ase");
  private static final ResourceReference OTHER = ResourceReference.to("https://example.org/other");
  private static final Attribution CHANGE =
      AttributionJson.builder().changeMessage("Checked").build();
  private static final Fact ADOPTIVE = FactJson.builder().type(FactType.ADOPTIVE_PARENT).build();
  private static final Gedcomx SMALL =
      GedcomxJson.builder().persons(PersonJson.builder().id("ase").build()).build();

  private ServedGedcomxValues() {}

  static Stream<Saved<?>> files() {
    RecordSet records =
        RecordSetJson.builder().id("set").lang("nb").metadata(SMALL).records(SMALL).build();
    return Stream.of(
            Saved.inEachLayout("gedcomx-extensions", GedcomxJson.CODEC, tree(), SMALL),
            Saved.inEachLayout(
                "gedcomx-feed",
                AtomFeedJson.CODEC,
                feed(),
                AtomFeedJson.builder().results(0L).build()),
            Saved.inEachLayout(
                "gedcomx-records", RecordSetJson.CODEC, records, RecordSetJson.builder().build()))
        .flatMap(files -> files);
  }

  private static Gedcomx tree() {
    Map<String, JsonValue> extras = new LinkedHashMap<>();
    extras.put(
        "links",
        WebLink.LINKS.toValue(
            List.of(link(), WebLink.of("other", "/a"), WebLink.of("other", "/b"))));
    put(
        extras,
        "childAndParentsRelationships",
        ChildAndParentsRelationshipJson.CODEC,
        ChildAndParentsRelationshipJson.builder()
            .child(ASE)
            .father(OTHER)
            .mother(OTHER)
            .parent1(OTHER)
            .parent2(OTHER)
            .fatherFacts(ADOPTIVE)
            .motherFacts(ADOPTIVE)
            .parent1Facts(ADOPTIVE)
            .parent2Facts(ADOPTIVE)
            .build());
    putRecords(extras);
    putPlatform(extras);
    return GedcomxJson.builder()
        .persons(person())
        .sourceDescriptions(source())
        .places(place())
        .extras(extras)
        .build();
  }

  private static WebLink link() {
    return WebLinkJson.builder()
        .rel("self")
        .href("/tree")
        .template("/tree{?q}")
        .type("application/json")
        .accept("*/*")
        .allow("GET")
        .hreflang("nb")
        .title("Tree")
        .length(512L)
        .build();
  }

  private static Person person() {
    FamilyView family =
        FamilyViewJson.builder().parent1(ASE).parent2(OTHER).children(OTHER).build();
    Map<String, JsonValue> extras = new LinkedHashMap<>();
    extras.put(
        "display",
        DisplayPropertiesJson.CODEC.toValue(
            DisplayPropertiesJson.builder()
                .name("Åse Berg")
                .gender("Female")
                .lifespan("1820-1890")
                .birthDate("1820")
                .birthPlace("Voss")
                .deathDate("1890")
                .deathPlace("Bergen")
                .marriageDate("1841")
                .marriagePlace("Vik")
                .ascendancyNumber("1")
                .descendancyNumber("1.2-S")
                .familiesAsParent(family)
                .familiesAsChild(family)
                .build()));
    put(
        extras,
        "discussion-references",
        DiscussionReferenceJson.CODEC,
        DiscussionReferenceJson.builder()
            .resource("#talk")
            .resourceId("talk")
            .attribution(CHANGE)
            .build());
    put(
        extras,
        "reservations",
        OrdinanceReservationJson.CODEC,
        OrdinanceReservationJson.builder()
            .type(FamilySearchTerm.SEALING_TO_SPOUSE)
            .status("urn:ready")
            .spouse(OTHER)
            .father(OTHER)
            .mother(OTHER)
            .assignee(OTHER)
            .build());
    put(
        extras,
        "ordinances",
        OrdinanceJson.CODEC,
        OrdinanceJson.builder()
            .type(FamilySearchTerm.BAPTISM)
            .living(false)
            .date(Date.of("1950", "+1950"))
            .templeCode("OSLO")
            .build());
    NameForm form =
        NameFormJson.builder()
            .extras(
                only(
                    "nameFormInfo",
                    NameFormInfoJson.CODEC,
                    NameFormInfoJson.builder().order(FamilySearchTerm.EUROTYPIC).build()))
            .build();
    SourceReference tagged =
        SourceReferenceJson.builder()
            .extras(
                only(
                    "tags",
                    SourceTagJson.CODEC,
                    SourceTagJson.builder().resource("urn:birth").build()))
            .build();
    return PersonJson.builder()
        .id("ase")
        .names(NameJson.builder().nameForms(form).build())
        .sources(tagged)
        .extras(extras)
        .build();
  }

  private static SourceDescription source() {
    ArtifactMetadata artifact =
        ArtifactMetadataJson.builder()
            .filename("page.jpg")
            .qualifiers(Qualifier.of(QualifierName.PAGE, "2"))
            .width(640)
            .height(480)
            .size(5_000_000_000L)
            .screeningState(FamilySearchTerm.ACCEPTED)
            .editable(true)
            .build();
    return SourceDescriptionJson.builder()
        .identifiers(Map.of(IdentifierType.PERSISTENT, List.of("ark:/1")))
        .extras(only("artifactMetadata", ArtifactMetadataJson.CODEC, artifact))
        .build();
  }

  private static PlaceDescription place() {
    Map<String, JsonValue> extras =
        only(
            "feedbackInfo",
            FeedbackInfoJson.CODEC,
            FeedbackInfoJson.builder()
                .resolution("urn:added")
                .status("urn:closed")
                .place(OTHER)
                .details("Was missing")
                .build());
    extras.put(
        "display",
        PlaceDisplayPropertiesJson.CODEC.toValue(
            PlaceDisplayPropertiesJson.builder()
                .name("Voss")
                .fullName("Voss, Norway")
                .type("Parish")
                .build()));
    return PlaceDescriptionJson.builder().extras(extras).build();
  }

  private static void putRecords(Map<String, JsonValue> extras) {
    FieldValue value =
        FieldValueJson.builder()
            .type(FieldValueType.INTERPRETED)
            .labelId("AGE")
            .text("45")
            .datatype("http://www.w3.org/2001/XMLSchema#int")
            .resource("urn:age")
            .build();
    put(
        extras,
        "fields",
        RecordFieldJson.CODEC,
        RecordFieldJson.builder().type(RecordFieldType.AGE).values(value).build());
    CollectionContent content =
        CollectionContentJson.builder()
            .resourceType(ResourceType.RECORD)
            .count(12L)
            .completeness(new BigDecimal("0.50"))
            .build();
    put(
        extras,
        "collections",
        RecordCollectionJson.CODEC,
        RecordCollectionJson.builder()
            .lang("nb")
            .title("1865")
            .size(12L)
            .content(content)
            .attribution(CHANGE)
            .build());
    FieldValueDescriptor described =
        FieldValueDescriptorJson.builder()
            .type(FieldValueType.ORIGINAL)
            .labelId("AGE")
            .optional(false)
            .labels(TextValue.of("Age"))
            .displaySortKey("1")
            .entrySortKey("2")
            .entryRequired(true)
            .editable(true)
            .parentLabelId("PERSON")
            .build();
    FieldDescriptor field =
        FieldDescriptorJson.builder()
            .originalLabel("Alder")
            .descriptions(TextValue.of("In years"))
            .values(described)
            .build();
    put(
        extras,
        "recordDescriptors",
        RecordDescriptorJson.CODEC,
        RecordDescriptorJson.builder().lang("nb").fieldDescriptors(field).build());
  }

  private static void putPlatform(Map<String, JsonValue> extras) {
    DiscussionComment comment =
        DiscussionCommentJson.builder().text("The upper").contributor(OTHER).created(WHEN).build();
    put(
        extras,
        "discussions",
        DiscussionJson.CODEC,
        DiscussionJson.builder()
            .id("talk")
            .title("Which farm?")
            .details("There are two")
            .contributor(OTHER)
            .created(WHEN)
            .modified(WHEN)
            .numberOfComments(1)
            .comments(comment)
            .build());
    put(
        extras,
        "users",
        FamilySearchUserJson.CODEC,
        FamilySearchUserJson.builder()
            .contactName("contact")
            .displayName("display")
            .fullName("full")
            .givenName("given")
            .familyName("family")
            .gender("FEMALE")
            .birthDate("1980")
            .email("a@example.org")
            .alternateEmail("b@example.org")
            .phoneNumber("1")
            .mobilePhoneNumber("2")
            .mailingAddress("Voss")
            .country("Norway")
            .preferredLanguage("nb")
            .personId("P")
            .treeUserId("T")
            .helperAccessPin("12345")
            .build());
    put(
        extras,
        "merges",
        MergeJson.CODEC,
        MergeJson.builder().resourcesToDelete(ASE).resourcesToCopy(OTHER).build());
    MergeConflict conflict =
        MergeConflictJson.builder().survivorResource(ASE).duplicateResource(OTHER).build();
    put(
        extras,
        "mergeAnalyses",
        MergeAnalysisJson.CODEC,
        MergeAnalysisJson.builder()
            .survivor(ASE)
            .duplicate(OTHER)
            .survivorResources(ASE)
            .duplicateResources(OTHER)
            .conflictingResources(conflict)
            .build());
    put(
        extras,
        "features",
        FamilySearchFeatureJson.CODEC,
        FamilySearchFeatureJson.builder()
            .name("generic")
            .description("Parent 1 and 2")
            .enabled(false)
            .activationDate(WHEN)
            .build());
    put(
        extras,
        "errors",
        FamilySearchErrorJson.CODEC,
        FamilySearchErrorJson.builder()
            .code(401)
            .label("Unauthorized")
            .message("Sign in")
            .stacktrace("none")
            .build());
  }

  private static AtomFeed feed() {
    AtomPerson author =
        AtomPersonJson.builder().name("Åse").uri("urn:ase").email("a@example.org").build();
    ChangeInfo change =
        ChangeInfoJson.builder()
            .operation(FamilySearchTerm.UPDATE)
            .objectType("urn:type")
            .objectModifier("urn:modifier")
            .reason("Found")
            .parent(OTHER)
            .resulting(ASE)
            .original(OTHER)
            .removed(OTHER)
            .build();
    AtomEntry entry =
        AtomEntryJson.builder()
            .id("ase")
            .summary("Born 1820")
            .published(WHEN)
            .score(new BigDecimal("0.750"))
            .confidence(4)
            .source(AtomFeedJson.builder().id("urn:source").build())
            .changeInfo(change)
            .matchInfo(
                MatchInfoJson.builder()
                    .collection("urn:tree")
                    .status(FamilySearchTerm.PENDING)
                    .build())
            .content(AtomContentJson.builder().type(Gedcomx.MEDIA_TYPE).gedcomx(SMALL).build())
            .build();
    return AtomFeedJson.builder()
        .id("urn:feed")
        .lang("en")
        .title("Matches")
        .updated(WHEN)
        .rights("CC0")
        .author(author)
        .authors(author)
        .contributor(author)
        .contributors(author)
        .categories(
            AtomCategoryJson.builder().term("match").scheme("urn:kinds").label("Match").build())
        .searchInfo(SearchInfoJson.builder().totalHits(30L).closeHits(2L).build())
        .subtitle("For Åse")
        .index(20L)
        .results(30L)
        .generator(AtomGeneratorJson.builder().value("Tree").uri("urn:tree").version("2").build())
        .icon(OTHER)
        .logo("urn:logo")
        .entries(entry)
        .extras(only("links", WebLinkJson.CODEC, link()))
        .build();
  }

  private static <T> Map<String, JsonValue> only(String name, JsonCodec<T> codec, T element) {
    Map<String, JsonValue> extras = new LinkedHashMap<>();
    put(extras, name, codec, element);
    return extras;
  }

  private static <T> void put(
      Map<String, JsonValue> extras, String name, JsonCodec<T> codec, T element) {
    extras.put(name, codec.list().toValue(List.of(element)));
  }
}
