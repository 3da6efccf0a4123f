package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertUnwritable;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;
import static dev.precast.language.behaviour.Documents.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.precast.JsonCodec;
import dev.precast.Patch;
import dev.precast.annotation.JsonDefault;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonOptional;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The table of absent and null, row by row. */
class PresenceTest {
  @JsonModel
  interface Loose {
    Patch<String> patch();

    @JsonDefault
    default int retries() {
      return 3;
    }

    @Nullable String nullable();

    Optional<Integer> optional();

    List<String> list();

    Set<String> set();

    Map<String, String> map();
  }

  @JsonModel
  record LooseRecord(
      Patch<String> patch,
      @Nullable String nullable,
      Optional<Integer> optional,
      List<String> list,
      Set<String> set,
      Map<String, String> map) {}

  @JsonModel
  interface Strict {
    int count();

    Long boxed();

    String name();

    int[] array();
  }

  @JsonModel
  interface Demanding {
    @JsonMember(required = true)
    @Nullable String name();

    @JsonMember(required = true)
    List<String> tags();
  }

  @JsonModel
  record Elements(
      List<@Nullable String> maybe,
      List<String> sure,
      Map<String, @Nullable Integer> values,
      List<Optional<String>> optionals) {}

  static final class Elsewhere {
    @interface Nullable {}

    private Elsewhere() {}
  }

  @JsonModel
  interface Marked {
    @Elsewhere.Nullable
    String foreign();

    @JsonOptional
    String optional();
  }

  private static final JsonCodec<Loose> LOOSE = PresenceTest_LooseJson.CODEC;
  private static final JsonCodec<LooseRecord> RECORD = PresenceTest_LooseRecordJson.CODEC;
  private static final JsonCodec<Strict> STRICT = PresenceTest_StrictJson.CODEC;
  private static final String NULLS =
      "{'patch':null,'retries':null,'nullable':null,'optional':null,'list':null,'set':null,'map':null}";
  private static final String VALUES =
      "{'patch':'p','retries':3,'nullable':'n','optional':0,'list':[],'set':[],'map':{}}";

  @Test
  void absentAndNullReadAlikeExceptInAPatch() {
    for (String text : List.of("{}", NULLS)) {
      Loose loose = read(LOOSE, text);
      assertThat(loose.retries()).isEqualTo(3);
      assertThat(loose.nullable()).isNull();
      assertThat(loose.optional()).isEmpty();
      assertThat(loose.list()).isEmpty();
      assertThat(loose.set()).isEmpty();
      assertThat(loose.map()).isEmpty();
    }
    assertThat(read(LOOSE, "{}").patch()).isEqualTo(Patch.absent());
    assertThat(read(LOOSE, NULLS).patch()).isEqualTo(Patch.ofNull());
    assertThat(read(LOOSE, VALUES).patch()).isEqualTo(Patch.of("p"));
  }

  @Test
  void anInterfaceWritesBackWhatItReadAndSoDoesItsCopy() {
    for (String text : List.of("{}", NULLS, VALUES, "{'retries':null,'set':[]}")) {
      assertWrittenBack(LOOSE, text);
      assertWritten(LOOSE, PresenceTest_LooseJson.builder(read(LOOSE, text)).build(), text);
    }
  }

  @Test
  void whatIsRememberedPlaysNoPartInEquality() {
    Loose absent = read(LOOSE, "{}");
    for (String text :
        List.of(NULLS.replace("'patch':null,", ""), "{'retries':3,'list':[],'set':[],'map':{}}")) {
      assertThat(read(LOOSE, text)).isEqualTo(absent).hasSameHashCodeAs(absent);
    }
    assertThat(read(LOOSE, "{'patch':null}")).isNotEqualTo(absent);
  }

  @Test
  void aBuilderWritesWhatWasSetAndLeavesOutNull() {
    assertWritten(LOOSE, PresenceTest_LooseJson.builder().build(), "{}");
    Loose set =
        PresenceTest_LooseJson.builder()
            .patch(Patch.ofNull())
            .retries(3)
            .optional(1)
            .list(List.of())
            .build();
    assertWritten(LOOSE, set, "{'patch':null,'retries':3,'optional':1,'list':[]}");
    for (String text :
        List.of(
            "{'patch':null,'nullable':null,'optional':null}",
            "{'patch':'p','nullable':'n','optional':1}")) {
      Loose cleared =
          PresenceTest_LooseJson.builder(read(LOOSE, text))
              .patch(Patch.absent())
              .nullable(null)
              .optional(Optional.empty())
              .build();
      assertWritten(LOOSE, cleared, "{}");
    }
  }

  @Test
  void aRecordLeavesOutNullsAndWritesCollections() {
    assertThat(read(RECORD, "{}"))
        .isEqualTo(
            new LooseRecord(Patch.absent(), null, Optional.empty(), List.of(), Set.of(), Map.of()));
    assertRewritten(RECORD, "{}", "{'list':[],'set':[],'map':{}}");
    assertRewritten(RECORD, NULLS, "{'patch':null,'list':[],'set':[],'map':{}}");
    assertWrittenBack(RECORD, VALUES.replace("'retries':3,", ""));
  }

  @Test
  void oneErrorNamesEveryMissingMember() {
    assertRefused(
        STRICT.list(),
        "[{'boxed':1}]",
        "/0",
        "Missing the required members 'count', 'name', 'array'");
    assertThatIllegalStateException()
        .isThrownBy(() -> PresenceTest_StrictJson.builder().boxed(1L).build())
        .withMessage("Strict is missing required members: count, name, array");
  }

  @Test
  void aRequiredMemberIsNeverNullAndAlwaysWritten() {
    for (String name : List.of("count", "boxed", "name", "array")) {
      assertRefused(STRICT, "{'" + name + "':null}", "/" + name, "found null");
    }
    assertWrittenBack(STRICT, "{'count':0,'boxed':0,'name':'','array':[]}");
  }

  @Test
  void requiredMakesAbsenceAnErrorAndTheMemberAlwaysWritten() {
    JsonCodec<Demanding> codec = PresenceTest_DemandingJson.CODEC;
    assertRefused(codec, "{}", "", "Missing the required members 'name', 'tags'");
    assertWrittenBack(codec, "{'name':null,'tags':null}", "{'name':'n','tags':[]}");
    assertWritten(codec, PresenceTest_DemandingJson.builder().build(), "{'name':null,'tags':[]}");
  }

  @Test
  void anElementMayBeNullOnlyIfItSaysSo() {
    JsonCodec<Elements> codec = PresenceTest_ElementsJson.CODEC;
    String text = "{'maybe':['a',null],'sure':[],'values':{'k':null},'optionals':[null,'b']}";
    assertWrittenBack(codec, text);
    assertThat(read(codec, text).optionals()).containsExactly(Optional.empty(), Optional.of("b"));
    assertRefused(codec, "{'sure':['a',null]}", "/sure/1", "found null");
  }

  @Test
  void anyAnnotationNamedNullableCountsAndSoDoesJsonOptional() {
    assertWrittenBack(PresenceTest_MarkedJson.CODEC, "{}", "{'foreign':null,'optional':null}");
  }

  @Test
  @SuppressWarnings("NullOptional")
  void aNullThatARecordWasGivenIsAnErrorWithItsPlace() {
    List<String> holey = Arrays.asList("a", null);
    assertUnwritable(
        RECORD,
        new LooseRecord(Patch.absent(), null, Optional.empty(), holey, Set.of(), Map.of()),
        "/list/1",
        "null");
    assertUnwritable(
        RECORD,
        new LooseRecord(Patch.absent(), "n", Optional.empty(), null, Set.of(), Map.of()),
        "/list",
        "null");
    assertUnwritable(
        RECORD,
        new LooseRecord(Patch.absent(), "n", null, List.of(), Set.of(), Map.of()),
        "/optional",
        "null");
    assertUnwritable(
        RECORD.list(),
        List.of(new LooseRecord(null, "n", Optional.empty(), List.of(), Set.of(), Map.of())),
        "/0/patch",
        "null");
  }
}
