package gooseberry.internal.text;

/** The characters that separate the numbers of an input. */
final class Blanks {
  /** The end-of-file character of old Windows tools. It ends a word, and is a token of its own. */
  static final byte CTRL_Z = 0x1A;

  private Blanks() {}

  /** Returns the length in bytes of the blank that starts at {@code at}, or 0 if none does. */
  static int length(byte[] bytes, int at, int end) {
    int first = bytes[at] & 0xFF;
    // Backticks fence pasted code.
    if (first == ' ' || (first >= '\t' && first <= '\r') || first == '`') {
      return 1;
    }
    // A0 is the non-breaking space of the Windows code pages, unless it is part of a character.
    if (first == 0xA0 && (at == 0 || bytes[at - 1] >= 0 || bytes[at - 1] == (byte) 0xA0)) {
      return 1;
    }
    if (first == 0xC2 && at + 1 < end && bytes[at + 1] == (byte) 0xA0) {
      return 2;
    }
    if (first < 0xE1 || at + 2 >= end) {
      return 0;
    }
    int three = first << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
    int point = (three >> 4 & 0xF000) | (three >> 2 & 0xFC0) | (three & 0x3F);
    // Unicode's other spaces and separators all take three bytes.
    return (three & 0xF0C0C0) == 0xE08080 && Character.isSpaceChar(point) ? 3 : 0;
  }

  /** Returns a word as it looks: without zero-width spaces, direction marks and the like. */
  static String withoutInvisible(String word) {
    return word.replaceAll(
        "[\\p{Cf}\\u034F\\u115F\\u1160\\u2800\\u3164\\uFE00-\\uFE0F\\uFFA0]", "");
  }

  /** Returns whether the byte at {@code at} ends a line: an LF, or a CR with no LF after it. */
  static boolean endsLine(byte[] bytes, int at, int end) {
    return bytes[at] == '\n' || (bytes[at] == '\r' && (at + 1 == end || bytes[at + 1] != '\n'));
  }

  /**
   * Returns where to cut text without splitting a word or a CRLF: after the last blank or Ctrl-Z
   * that starts at or before {@code limit}. If there is none, the text opens with a word of over
   * {@code limit} bytes, and the cut leaves enough of it to show that.
   */
  static int lastCut(byte[] bytes, int limit, int end) {
    for (int at = limit; at >= 0; at--) {
      if (bytes[at] == '\r' && bytes[at + 1] == '\n') {
        return at + 2;
      }
      int length = bytes[at] == CTRL_Z ? 1 : length(bytes, at, end);
      if (length > 0) {
        return at + length;
      }
    }
    return limit + 1;
  }
}
