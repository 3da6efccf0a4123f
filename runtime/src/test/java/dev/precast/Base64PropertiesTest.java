package dev.precast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.precast.impl.text.Base64;
import java.util.Arrays;
import java.util.Base64.Encoder;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

/** Base64, against the JDK's. */
class Base64PropertiesTest {
  private static final Encoder STANDARD = java.util.Base64.getEncoder();
  private static final List<Encoder> ENCODERS =
      List.of(STANDARD, java.util.Base64.getUrlEncoder(), java.util.Base64.getMimeEncoder());

  @Property(seed = "51")
  void bytesAreWrittenInTheStandardAlphabetWithPadding(@ForAll @Size(max = 200) byte[] bytes) {
    assertThat(Base64.encode(bytes)).isEqualTo(STANDARD.encodeToString(bytes));
  }

  @Property(seed = "52")
  void whatAnyEncoderWritesIsRead(@ForAll @Size(max = 200) byte[] bytes) {
    for (Encoder encoder : ENCODERS) {
      String text = encoder.encodeToString(bytes);

      assertThat(Base64.decode(text)).isEqualTo(bytes);
      assertThat(Base64.decode(text.replace("\r", "") + "\n")).isEqualTo(bytes);
      assertThat(Base64.decode(encoder.withoutPadding().encodeToString(bytes))).isEqualTo(bytes);
    }
  }

  @Property(seed = "53", tries = 5_000)
  void nothingElseIsRead(
      @ForAll
          @Chars({'A', 'z', '9', '+', '/', '-', '_', '=', '\n', ' ', '\u0141'})
          @StringLength(max = 9)
          String text) {
    String standard = text.replace("\n", "").replace('-', '+').replace('_', '/');

    assertThat(decode(Base64::decode, text))
        .isEqualTo(decode(java.util.Base64.getDecoder()::decode, standard));
  }

  private static String decode(Function<String, byte[]> decoder, String text) {
    try {
      return Arrays.toString(decoder.apply(text));
    } catch (IllegalArgumentException e) {
      return "refused";
    }
  }
}
