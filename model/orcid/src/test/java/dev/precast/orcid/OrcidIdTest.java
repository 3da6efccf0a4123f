package dev.precast.orcid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrcidIdTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000-0002-1694-233X",
        "0000-0002-1694-233x",
        "000000021694233X",
        "0000 0002 1694 233X",
        " 0000-0002-1694-233X\n",
        "https://orcid.org/0000-0002-1694-233X",
        "http://www.ORCID.org/0000-0002-1694-233X/",
        "orcid.org/0000-0002-1694-233X",
        "https://sandbox.orcid.org/0000-0002-1694-233X"
      })
  void everyFormGivesTheSameId(String text) {
    OrcidId id = OrcidId.parse(text);
    OrcidId plain = OrcidId.parse("0000-0002-1694-233X");
    assertThat(id).isEqualTo(plain).hasSameHashCodeAs(plain).hasToString("0000-0002-1694-233X");
    assertThat(id.uri()).isEqualTo("https://orcid.org/0000-0002-1694-233X");
    assertThat(OrcidId.isValid(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0000-0002-1825-009",
        "0000-0002-1825-00977",
        "0000-0002-X825-0097",
        "٠000-0002-1825-0097",
        "https://example.org/0000-0002-1825-0097",
        "https://orcid.org/client/0000-0002-1825-0097",
        "APP-1X3D"
      })
  void otherTextIsRefusedAndQuoted(String text) {
    assertThat(OrcidId.isValid(text)).isFalse();
    assertThatThrownBy(() -> OrcidId.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("but found \"" + text + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0000000218250097", "0000000151093700", "000000021694233X"})
  void theCheckDigitCatchesAnyOneWrongDigit(String id) {
    for (int i = 0; i < id.length(); i++) {
      for (char digit : "0123456789X".toCharArray()) {
        String typed = id.substring(0, i) + digit + id.substring(i + 1);
        assertThat(OrcidId.isValid(typed)).as(typed).isEqualTo(typed.equals(id));
      }
    }
  }
}
