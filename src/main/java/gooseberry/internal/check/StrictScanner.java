package gooseberry.internal.check;

import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;

/** Bytes and words as testlib sees them: only space, tab, CR and LF separate words. */
final class StrictScanner {
  static final int END = -1;

  private final InputStream source;
  private final byte[] buffer = new byte[1 << 14];
  private int at;
  private int filled;
  private long line = 1;

  /** The start of the latest word: enough to show it, and more than any number has. */
  private final byte[] word = new byte[Quotes.SHOWN + 1];

  private int length;

  StrictScanner(InputStream source) {
    this.source = source;
  }

  long line() {
    return line;
  }

  /** Returns the next byte without taking it, or {@link #END}. */
  int peek() throws IOException {
    if (at == filled) {
      at = 0;
      filled = source.read(buffer);
    }
    return at < filled ? buffer[at] & 0xFF : END;
  }

  /** Takes the byte that {@link #peek} returned. */
  void skip() {
    if (buffer[at++] == '\n') {
      line++;
    }
  }

  void skipBlanks() throws IOException {
    while (isBlank(peek())) {
      skip();
    }
  }

  /** Reads the next word, and returns its value if it is a long in its one plain form. */
  OptionalLong number() throws IOException {
    length = 0;
    for (int next = peek(); length < word.length && next != END && !isBlank(next); next = peek()) {
      word[length++] = (byte) next;
      skip();
    }
    int first = length > 0 && word[0] == '-' ? 1 : 0;
    if (length == first || (word[first] == '0' && length > 1)) {
      return OptionalLong.empty();
    }
    long value = 0;
    for (int i = first; i < length; i++) {
      int digit = word[i] - '0';
      if (digit < 0 || digit > 9 || value > (Long.MAX_VALUE - digit) / 10) {
        return OptionalLong.empty();
      }
      value = 10 * value + digit;
    }
    return OptionalLong.of(first == 0 ? value : -value);
  }

  /** Describes the latest word, or what stood in its place. */
  String found() throws IOException {
    if (length > 0) {
      return Quotes.quote(word, 0, length);
    }
    return switch (peek()) {
      case END -> "the end of the file";
      case ' ' -> "a space";
      case '\t' -> "a tab";
      case '\r' -> "a carriage return (CR)";
      default -> "the end of the line";
    };
  }

  private static boolean isBlank(int value) {
    return value == ' ' || value == '\n' || value == '\r' || value == '\t';
  }
}
