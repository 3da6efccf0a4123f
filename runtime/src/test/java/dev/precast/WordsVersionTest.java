package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The build runs every test twice, and says which version of the word loads each run is for. */
class WordsVersionTest {
  @Test
  @EnabledIfSystemProperty(named = "precast.words", matches = ".+")
  void thisRunHasTheVersionThatItClaims() throws ClassNotFoundException {
    boolean hasHandle =
        Arrays.stream(Class.forName("dev.precast.impl.text.Words").getDeclaredFields())
            .anyMatch(field -> field.getType() == VarHandle.class);

    assertThat(hasHandle ? "VarHandle" : "shifts").isEqualTo(System.getProperty("precast.words"));
  }
}
