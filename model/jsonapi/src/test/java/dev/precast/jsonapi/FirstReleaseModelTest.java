package dev.precast.jsonapi;

import static dev.precast.jsonapi.Json.assertWrites;
import static dev.precast.jsonapi.Json.value;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.precast.JsonCodec;
import dev.precast.JsonValue;
import dev.precast.internal.Output;
import dev.precast.jsonapi.internal.Declarations;
import dev.precast.jsonapi.internal.Envelope;
import dev.precast.jsonapi.internal.ResourceBase;
import dev.precast.jsonapi.internal.ResourceType;
import dev.precast.jsonapi.internal.Resources;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A model that declares itself as release 0.1.0's code does, with no kinds of attribute. */
class FirstReleaseModelTest {
  private static final class Note extends ResourceBase {
    final @Nullable String city;

    Note(Envelope envelope, @Nullable String city) {
      super(envelope);
      this.city = city;
      envelope.setId("1");
    }
  }

  private static final JsonCodec<Note> CODEC =
      Resources.codec(
          new ResourceType<Note>(Note.class) {
            @Override
            public void declare(Declarations model) {
              model.type("notes");
              model.attributes("city");
            }

            @Override
            public void writeAttributes(Note note, Output out) throws IOException {
              out.write(
                  JsonValue.CODEC,
                  value(note.city == null ? "{}" : "{'city':'" + note.city + "'}"));
            }
          });

  private static Note note(@Nullable String city) {
    return new Note(Resources.of(CODEC).envelope(), city);
  }

  @Test
  void changesSendsAnEditAndRefusesToGuessAtOneThatWasCleared() {
    JsonCodec<Document<Note>> one = Resources.of(CODEC).one();

    assertWrites(
        one,
        Document.changes(note("A"), note("B")),
        "{'data':{'type':'notes','id':'1','attributes':{'city':'B'}}}");
    assertThatThrownBy(() -> one.toJson(Document.changes(note("A"), note(null))))
        .hasMessageContaining("compile the model again");
  }
}
