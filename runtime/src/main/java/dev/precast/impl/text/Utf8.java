package dev.precast.impl.text;

/**
 * Checks UTF-8 without decoding it, by a state machine that has no branch to mispredict. A state is
 * a distance to shift by: a byte's entry in the table has, at that distance, the six bits of the
 * next state.
 */
public final class Utf8 {
  private static final int STOPPED = 0;
  private static final int BETWEEN_CHARACTERS = 6;

  // How many bytes of a character are to come.
  private static final int ONE_MORE = 12;
  private static final int TWO_MORE = 18;
  private static final int THREE_MORE = 24;

  // After these bytes the next has a narrower range. That rules out overlong forms, surrogates and
  // what lies past Unicode.
  private static final int AFTER_E0 = 30;
  private static final int AFTER_ED = 36;
  private static final int AFTER_F0 = 42;
  private static final int AFTER_F4 = 48;

  private static final long[] TRANSITIONS = new long[256];

  static {
    allow(BETWEEN_CHARACTERS, ' ', 0x7F, BETWEEN_CHARACTERS);
    TRANSITIONS['"'] = STOPPED;
    TRANSITIONS['\\'] = STOPPED;
    allow(BETWEEN_CHARACTERS, 0xC2, 0xDF, ONE_MORE);
    allow(BETWEEN_CHARACTERS, 0xE1, 0xEF, TWO_MORE);
    allow(BETWEEN_CHARACTERS, 0xF1, 0xF3, THREE_MORE);
    TRANSITIONS[0xE0] = AFTER_E0 << BETWEEN_CHARACTERS;
    TRANSITIONS[0xED] = AFTER_ED << BETWEEN_CHARACTERS;
    TRANSITIONS[0xF0] = AFTER_F0 << BETWEEN_CHARACTERS;
    TRANSITIONS[0xF4] = AFTER_F4 << BETWEEN_CHARACTERS;
    allow(ONE_MORE, 0x80, 0xBF, BETWEEN_CHARACTERS);
    allow(TWO_MORE, 0x80, 0xBF, ONE_MORE);
    allow(THREE_MORE, 0x80, 0xBF, TWO_MORE);
    allow(AFTER_E0, 0xA0, 0xBF, ONE_MORE);
    allow(AFTER_ED, 0x80, 0x9F, ONE_MORE);
    allow(AFTER_F0, 0x90, 0xBF, TWO_MORE);
    allow(AFTER_F4, 0x80, 0x8F, TWO_MORE);
  }

  private Utf8() {}

  private static void allow(int from, int firstByte, int lastByte, long to) {
    for (int b = firstByte; b <= lastByte; b++) {
      TRANSITIONS[b] |= to << from;
    }
  }

  /**
   * Passes over whole characters that a JSON string may have as they are. Returns the position of
   * the first byte that starts no such character. If a character is broken, or the limit comes
   * first, it returns -1.
   */
  public static int end(byte[] buf, int from, int limit) {
    long state = BETWEEN_CHARACTERS;
    for (int p = from; p < limit; p++) {
      // A shift looks only at the lowest six bits of its distance.
      long next = TRANSITIONS[buf[p] & 0xFF] >>> state;
      if ((next & 63) == STOPPED) {
        return (state & 63) == BETWEEN_CHARACTERS ? p : -1;
      }
      state = next;
    }
    return -1;
  }
}
