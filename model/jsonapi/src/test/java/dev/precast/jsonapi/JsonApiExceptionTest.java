package dev.precast.jsonapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonApiExceptionTest {
  @Test
  void theErrorsSurviveSerialization() throws IOException, ClassNotFoundException {
    List<ApiError> errors = List.of(ApiError.of(404, "Not found").withPointer("/data"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(catchThrowable(Document.ofErrors(errors)::data));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((JsonApiException) in.readObject()).errors()).isEqualTo(errors);
    }
  }
}
