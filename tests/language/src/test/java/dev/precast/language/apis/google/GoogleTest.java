package dev.precast.language.apis.google;

import static dev.precast.language.apis.Corpus.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GoogleTest {
  @Test
  void aStorageObject() {
    StorageObject object =
        roundTrip(StorageObjectJson.CODEC, "google/StorageObjectData-complex.json", 0);
    assertThat(object.generation()).isEqualTo(96883251);
    assertThat(object.md5Hash()).hasSize(16);
    assertThat(object.retentionExpirationTime()).isEqualTo("1960-08-15T07:40:17.432Z");
  }

  @Test
  void aBuild() {
    Build build = roundTrip(BuildJson.CODEC, "google/BuildEventData-complex.json", 0);
    assertThat(build.status()).isEqualTo(Build.Status.SUCCESS);
    assertThat(build.timeout().toDuration()).hasMinutes(11);
    assertThat(build.options().machineType()).isEqualTo(new Build.MachineNumber(1));
    assertThat(((Build.StorageSource) build.source()).generation()).isEqualTo(1587627537231057L);
  }

  @Test
  void aFirestoreDocument() {
    DocumentEvent event =
        roundTrip(DocumentEventJson.CODEC, "google/DocumentEventData-complex.json", 0);
    assertThat(event.value().fields())
        .containsEntry("nullValue", new DocumentEvent.NullValue(Optional.empty()))
        .containsEntry("geoPointValue", new DocumentEvent.GeoPointValue(51.4543, -0.9781))
        .containsEntry(
            "arrayValue",
            new DocumentEvent.ArrayValue(
                List.of(new DocumentEvent.IntegerValue(1), new DocumentEvent.IntegerValue(2))));
  }
}
