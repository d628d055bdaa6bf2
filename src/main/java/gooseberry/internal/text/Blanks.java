package gooseberry.internal.text;

/** The characters that separate the numbers of an input. */
final class Blanks {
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

  /** Returns the last place to cut text without splitting a word or a CRLF, or else {@code end}. */
  static int lastCut(byte[] bytes, int end) {
    for (int at = bytes[end - 1] == '\r' ? end - 2 : end - 1; at >= 0; at--) {
      int length = length(bytes, at, end);
      if (length > 0) {
        return at + length;
      }
    }
    return end;
  }
}
