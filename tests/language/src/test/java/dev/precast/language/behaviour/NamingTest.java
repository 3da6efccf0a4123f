package dev.precast.language.behaviour;

import static dev.precast.language.behaviour.Documents.assertRefused;
import static dev.precast.language.behaviour.Documents.assertRewritten;
import static dev.precast.language.behaviour.Documents.assertWritten;
import static dev.precast.language.behaviour.Documents.assertWrittenBack;

import dev.precast.annotation.JsonEnum;
import dev.precast.annotation.JsonMember;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.Naming;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** How accessors and enum constants are spelled. */
class NamingTest {
  @JsonEnum(naming = Naming.SNAKE_CASE)
  enum Snake {
    IN_PROGRESS,
    GPT_4O,
    S3A,
    InReview,
    _1080P,
    @JsonMember(aliases = "x")
    ALIASED,
    @JsonMember("Own")
    RENAMED
  }

  @JsonEnum(naming = Naming.KEBAB_CASE)
  enum Kebab {
    IN_PROGRESS
  }

  @JsonEnum(naming = Naming.CAMEL_CASE)
  enum Camel {
    IN_PROGRESS,
    HTTP_URL,
    USER
  }

  @JsonEnum(naming = Naming.PASCAL_CASE)
  enum Pascal {
    IN_PROGRESS
  }

  @JsonModel
  record States(List<Snake> snake, List<Kebab> kebab, Map<Camel, Pascal> camel) {}

  @Test
  void anEnumNamesAllItsConstantsAtOnce() {
    assertWritten(
        NamingTest_StatesJson.CODEC,
        new States(
            List.of(Snake.values()),
            List.of(Kebab.IN_PROGRESS),
            Map.of(Camel.HTTP_URL, Pascal.IN_PROGRESS)),
        "{'snake':['in_progress','gpt_4o','s3a','in_review','1080p','aliased','Own'],"
            + "'kebab':['in-progress'],'camel':{'httpUrl':'InProgress'}}");
    assertRewritten(
        NamingTest_StatesJson.CODEC,
        "{'snake':['x','IN_PROGRESS'],'camel':{'user':'InProgress'}}",
        "{'snake':['aliased','in_progress'],'kebab':[],'camel':{'user':'InProgress'}}");
  }

  @JsonModel(naming = Naming.CAMEL_CASE)
  interface CamelCase {
    int put_code();

    int homeURL();

    int getURLText();

    int ID();
  }

  @Test
  void camelCaseStartsWithASmallWord() {
    assertWrittenBack(
        NamingTest_CamelCaseJson.CODEC, "{'putCode':1,'homeURL':2,'urlText':3,'id':4}");
  }

  @JsonModel(naming = Naming.SNAKE_CASE, stripPrefixes = false)
  interface Track {
    boolean isLocal();

    boolean local();

    String getUrl();
  }

  @Test
  void prefixesCanBeAPartOfTheName() {
    assertWritten(
        NamingTest_TrackJson.CODEC,
        NamingTest_TrackJson.builder().isLocal(true).local(false).getUrl("u").build(),
        "{'is_local':true,'local':false,'get_url':'u'}");
  }

  @JsonModel
  interface Stripped {
    boolean isLocal();
  }

  @Test
  void aMissingMemberIsFoundWithItsPrefix() {
    for (String name : List.of("is_local", "isLocal")) {
      assertRefused(
          NamingTest_StrippedJson.CODEC,
          "{'" + name + "':true}",
          "",
          "is '" + name + "' a misspelling");
    }
  }
}
