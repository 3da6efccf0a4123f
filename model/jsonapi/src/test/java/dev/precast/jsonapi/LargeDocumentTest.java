package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertValid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.JsonValue;
import dev.precast.jsonapi.blog.Person;
import dev.precast.jsonapi.blog.PersonJson;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A stack of 256 KB shows that nothing recurses along a chain. Benchmarks measure the time. */
class LargeDocumentTest {
  @Test
  void writesReadsAndValidatesAChainOfAHundredThousandIncludedResources() throws Exception {
    onASmallStack(() -> assertChainSurvives(100_000, String::valueOf));
  }

  @Test
  void idsWithOneHashCodeStayApart() throws Exception {
    // "Aa" and "BB" have the same hash code, and so have all their combinations of one length.
    onASmallStack(
        () ->
            assertChainSurvives(
                4_000,
                i -> Integer.toBinaryString(i | 1 << 12).replace("0", "Aa").replace("1", "BB")));
  }

  private static void assertChainSurvives(int included, IntFunction<String> ids) {
    Person head = PersonJson.builder().id(ids.apply(included)).build();
    for (int i = included - 1; i >= 0; i--) {
      head = PersonJson.builder().id(ids.apply(i)).bestFriend(head).build();
    }
    byte[] written = PersonJson.ONE.toBytes(Document.of(head).includeAll());
    Document<Person> read = PersonJson.ONE.read(written);

    int count = 0;
    for (Person person = read.data(); person != null; person = person.bestFriend().orNull()) {
      assertThat(person.id()).isEqualTo(ids.apply(count++));
    }
    assertThat(count).isEqualTo(included + 1);
    assertThat(read.data()).isEqualTo(head).hasSameHashCodeAs(head).hasToString(head.toString());
    assertThat(PersonJson.ONE.toBytes(read)).isEqualTo(written);
    assertValid(JsonValue.CODEC.read(written), DocumentKind.RESPONSE);
  }

  private static void onASmallStack(Runnable test) throws Exception {
    FutureTask<Boolean> task = new FutureTask<>(test, true);
    new Thread(null, task, "small stack", 256 * 1024).start();
    task.get();
  }
}
