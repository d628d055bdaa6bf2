package gooseberry.internal.text;

/** The characters that separate the numbers of an input. */
final class Blanks {
  private Blanks() {}

  /** Returns the length in bytes of the blank that starts at {@code at}, or 0 if none does. */
  static int length(byte[] bytes, int at, int end) {
    int first = bytes[at] & 0xFF;
    // A lone A0 is the non-breaking space of the Windows code pages.
    if (first == ' ' || (first >= '\t' && first <= '\r') || first == 0xA0) {
      return 1;
    }
    if (first == 0xC2 && at + 1 < end && bytes[at + 1] == (byte) 0xA0) {
      return 2;
    }
    if (first < 0xE2 || at + 2 >= end) {
      return 0;
    }
    int three = first << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
    // The typographic spaces U+2000 to U+200A, the narrow non-breaking one and the ideographic one.
    return (three >= 0xE28080 && three <= 0xE2808A) || three == 0xE280AF || three == 0xE38080
        ? 3
        : 0;
  }

  /**
   * Returns whether a line ends with the byte at {@code at}: an LF, or a CR with no LF after it.
   */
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
