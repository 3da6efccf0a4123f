package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.json;
import static dev.precast.jsonapi.Json.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.jsonapi.blog.Feed;
import dev.precast.jsonapi.blog.FeedJson;
import dev.precast.jsonapi.blog.Feed_OtherJson;
import dev.precast.jsonapi.blog.MediaJson;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Resources of types that a parent does not know. */
class FallbackTest {
  private static final String PAGE =
      """
      {'data':[{'type':'stories','id':'1','relationships':{
                 'related':{'data':[{'type':'ads','id':'2'},{'type':'polls','id':'3'}]},
                 'anything':{'data':[{'type':'tags','id':'5'}]}}},
               {'attributes':{'rank':1,'text':'Buy'},'id':'2','type':'ads'}],
       'included':[{'type':'quizzes','id':'4','attributes':{'rank':4}},
                   {'type':'polls','id':'3','relationships':{'source':{'data':{'type':'quizzes','id':'4'}}}},
                   {'type':'tags','id':'5','attributes':{'rank':'not a number'}}]}
      """;

  @Test
  void theFallbackTakesUnknownPrimaryDataAndKeepsItsType() {
    Feed.Other ad = (Feed.Other) roundTrip(FeedJson.MANY, PAGE).data().get(1);

    assertThat(ad.identifier()).hasToString("ads/2");
    assertThat(ad.rank()).isEqualTo(1);
    assertThat(ad.extras()).containsOnlyKeys("text");
    assertThat(Feed_OtherJson.builder(ad).rank(2).build().identifier()).hasToString("ads/2");
  }

  @Test
  void itTakesThoseIncludedResourcesThatARelationshipToItsParentLeadsTo() {
    Document<List<Feed>> page = FeedJson.MANY.read(json(PAGE));
    Feed.Story story = (Feed.Story) page.data().get(0);
    Feed.Other poll = (Feed.Other) story.related().get().get(1);

    assertThat(story.related().get().get(0)).isSameAs(page.data().get(1));
    assertThat(poll.source().get()).isSameAs(page.included().get(0)).isInstanceOf(Feed.Other.class);
    assertThat(story.anything().get().get(0)).isInstanceOf(UntypedResource.class);
  }

  @Test
  void itTakesThemAtARelationshipsOwnUrl() {
    var read =
        roundTrip(
            JsonApi.toMany(FeedJson.CODEC),
            "{'data':[{'type':'ads','id':'2'}],'included':[{'type':'ads','id':'2'}]}");

    assertThat(read.included(Feed.Other.class)).hasSize(1);
  }

  @Test
  void oneThatDoesNotFitTheFallbackIsLikeAnyOtherThatDoesNotFit() {
    String bad = PAGE.replace("'rank':4", "'rank':true");

    assertThatThrownBy(() -> FeedJson.MANY.read(json(bad)))
        .hasMessageContaining("/included/0/attributes/rank");
    assertThat(
            roundTrip(JsonApi.allowPartial(FeedJson.MANY), bad)
                .included(Feed.Other.class)
                .get(0)
                .source()
                .whyUnresolved())
        .contains("/included/0/attributes/rank");
  }

  @Test
  void aParentWithoutOneStillRefusesAnUnknownType() {
    assertThatThrownBy(() -> MediaJson.MANY.read(json("{'data':[{'type':'ads'}]}")))
        .hasMessageContaining("one of [images, videos]");
  }

  @Test
  void itTakesATypeThatAnotherModelKnowsUnlessThatHasSecrets() {
    assertThat(FeedJson.ONE.read(json("{'data':{'type':'people'}}")).data())
        .isInstanceOf(Feed.Other.class);
    assertThatThrownBy(() -> FeedJson.ONE.read(json("{'data':{'type':'accounts'}}")))
        .hasMessageContaining("one of [stories, others]");
  }
}
