package dev.precast.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precast.JsonCodec;
import dev.precast.JsonException;
import dev.precast.JsonOptions;
import dev.precast.JsonValue;
import dev.precast.Violation;
import dev.precast.gedcomx.Extension;
import dev.precast.gedcomx.Gedcomx;
import dev.precast.gedcomx.GedcomxJson;
import dev.precast.gedcomx.GedcomxValidator;
import dev.precast.input.model.Article;
import dev.precast.input.model.ArticleJson;
import dev.precast.jsonapi.Document;
import dev.precast.jsonapi.JsonApi;
import dev.precast.jsonapi.Operation;
import dev.precast.jsonapi.UntypedResource;
import dev.precast.orcid.Orcid;
import dev.precast.orcid.OrcidApiException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What was read under a raised limit does not meet the default again in a format's helpers. */
class RaisedLimitsTest {
  enum Excess {
    DEPTH,
    DIGITS;

    String text() {
      return this == DEPTH ? "[".repeat(520) + "]".repeat(520) : "1".repeat(1_001);
    }

    JsonOptions options() {
      return this == DEPTH
          ? JsonOptions.DEFAULT.withMaxDepth(600)
          : JsonOptions.DEFAULT.withMaxNumberDigits(2_000);
    }

    String in(String singleQuoted) {
      return singleQuoted.replace('\'', '"').replace("*", text());
    }

    <T> T read(JsonCodec<T> codec, String singleQuoted) {
      assertThrows(JsonException.class, () -> codec.read(in(singleQuoted)));
      return codec.with(options()).read(in(singleQuoted));
    }
  }

  @ParameterizedTest
  @EnumSource
  void jsonApi(Excess excess) {
    String json = "{'data':{'type':'articles','id':'1','attributes':{'title':'','x':*}}}";
    UntypedResource resource = excess.read(JsonApi.UNTYPED, json).data().get(0);
    JsonValue value = excess.read(JsonValue.CODEC, "*");

    Article article = resource.as(ArticleJson.CODEC.with(excess.options()));

    assertThat(article.extras()).isEqualTo(Map.of("x", value));
    assertThat(ArticleJson.ONE.with(excess.options()).toJson(Document.update(article)))
        .isEqualTo(excess.in(json));
    assertThat(Operation.add(article).toValue().at("/data/attributes/x")).isEqualTo(value);
  }

  @ParameterizedTest
  @EnumSource
  void gedcomx(Excess excess) {
    String json =
        """
        {'sourceDescriptions':[{'citations':[{'value':''}],
           'coverage':{'x':*,'temporal':{'formal':'bad'}}}],
         'notes':[{'x':*}]}""";

    assertThat(GedcomxValidator.validate(excess.read(GedcomxJson.CODEC, json)))
        .extracting(Violation::pointer)
        .containsExactly("/sourceDescriptions/0/coverage/temporal/formal", "/notes/0/text");
  }

  @Test
  void aNumberInQuotesStillMeetsTheLimitInAKnownExtension() {
    Gedcomx document =
        GedcomxJson.CODEC.read(Excess.DIGITS.in("{'placeDescriptions':[{'latitude':'*'}]}"));

    assertThat(assertThrows(JsonException.class, () -> Extension.PLACE_DESCRIPTIONS.read(document)))
        .hasMessageContaining("digits exceeds the limit of 1000");
  }

  @ParameterizedTest
  @EnumSource
  void orcid(Excess excess) {
    byte[] person = excess.in("{'path':'p','x':*}").getBytes(UTF_8);
    byte[] error = excess.in("{'error':'e','x':*}").getBytes(UTF_8);

    assertThrows(JsonException.class, () -> Orcid.readPerson(person));
    assertThat(Orcid.readPerson(person, excess.options()).extras()).containsOnlyKeys("x");
    OrcidApiException thrown =
        assertThrows(OrcidApiException.class, () -> Orcid.readPerson(error, excess.options()));
    assertThat(thrown.error().extras()).containsOnlyKeys("x");
  }
}
