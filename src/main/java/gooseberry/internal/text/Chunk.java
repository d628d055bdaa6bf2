package gooseberry.internal.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/** A piece of the input, cut between words, and its tokens. Chunks are parsed independently. */
final class Chunk {
  /** The token for anything but a number from 0 to 2^31 - 1. */
  static final int WORD = -1;

  /** The token for the end-of-file character that old Windows tools write. */
  static final int CTRL_Z = -2;

  /**
   * More digits than this, leading zeros included, make a word. It keeps a number within a long.
   */
  private static final int DIGITS = 18;

  /** Zero bytes after the text, so that a scan stops there without checking its position. */
  private static final int PADDING = 2 * Long.BYTES;

  private static final int RUN = 32;
  private static final long ONES = 0x0101010101010101L;

  final byte[] bytes;
  int length;

  /** Whether the input ends with this chunk. */
  boolean last;

  int[] tokens = new int[4 * RUN];
  int count;

  /** For each line that ends in this chunk: how many of the chunk's tokens precede that end. */
  int[] lineEnds = new int[64];

  int lines;

  /** The first word, quoted. No reader goes past a word, so later ones need no text. */
  String word = "";

  private boolean parsed;

  /** The bytes again, eight to a long, the first lowest. */
  private final long[] words;

  private final LongBuffer asWords;

  Chunk(int capacity) {
    bytes = new byte[capacity + PADDING];
    asWords = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    words = new long[asWords.capacity()];
  }

  /** Declares that the bytes are new. */
  synchronized void filled() {
    parsed = false;
  }

  /**
   * Turns the bytes into tokens and line ends, unless another thread has done so or is doing so.
   */
  synchronized void parse() {
    if (parsed) {
      return;
    }
    Arrays.fill(bytes, length, length + PADDING, (byte) 0);
    asWords.get(0, words);
    count = 0;
    lines = 0;
    word = "";
    for (int at = 0; at < length; ) {
      if (count + RUN > tokens.length) {
        tokens = Arrays.copyOf(tokens, 2 * tokens.length);
      }
      int next = parsePlainRun(at);
      at = next > at ? next : parseAnything(at);
    }
    parsed = true;
  }

  /**
   * The hot loop: numbers with one space after each. It returns after a few dozen, since a cold JVM
   * compiles a method that is called often long before one that loops long.
   */
  private int parsePlainRun(int from) {
    byte[] bytes = this.bytes;
    int count = this.count;
    int start = from;
    // Eight bytes at once beat one at a time from seven digits up, and a row's numbers are alike.
    boolean wide = count > 0 && tokens[count - 1] >= 1_000_000;
    for (int stop = count + RUN; count < stop; ) {
      int at = start;
      long value = 0;
      if (wide) {
        // Shifts count modulo 64, so these two pick the eight bytes at any offset.
        long eight = (words[at >> 3] >>> (at << 3)) | (words[(at >> 3) + 1] << 1 << ~(at << 3));
        long digits = eight ^ ('0' * ONES);
        // The top bit marks each byte that is no digit; the width counts the bytes below the first.
        long others = (digits | (digits + (0x80 - 10) * ONES)) & (ONES << 7);
        long below = (((others - 1) & ~others) >>> 7) & ONES;
        int width = others == 0 ? 8 : (int) ((below * ONES) >>> 56);
        // Drop the bytes past the number, then join its digits in pairs, in fours and all eight.
        value = digits << (32 - 4 * width) << (32 - 4 * width);
        value = ((value * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
        value = ((value * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
        value = (value * (10_000L << 32 | 1)) >>> 32;
        at += width;
      }
      int next = bytes[at];
      while (next >= '0' && next <= '9') {
        value = 10 * value + (next - '0');
        next = bytes[++at];
      }
      if (next != ' ' || at == start || at - start > DIGITS || value > Integer.MAX_VALUE) {
        break;
      }
      tokens[count++] = (int) value;
      start = at + 1;
    }
    this.count = count;
    return start;
  }

  /** Parses one blank or one token, and returns where the next starts. */
  private int parseAnything(int start) {
    int blank = Blanks.length(bytes, start, length);
    if (blank > 0) {
      if (Blanks.endsLine(bytes, start, length)) {
        endLine();
      }
      return start + blank;
    }
    if (bytes[start] == 0x1A) {
      tokens[count++] = CTRL_Z;
      return start + 1;
    }
    int at = start;
    long value = 0;
    for (; bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      value = 10 * value + (bytes[at] - '0');
    }
    int digitsEnd = at;
    while (at < length && bytes[at] != 0x1A && Blanks.length(bytes, at, length) == 0) {
      at++;
    }
    boolean number = at == digitsEnd && at - start <= DIGITS && value <= Integer.MAX_VALUE;
    if (!number && word.isEmpty()) {
      word = Quotes.quote(bytes, start, at);
    }
    tokens[count++] = number ? (int) value : WORD;
    return at;
  }

  private void endLine() {
    if (lines == lineEnds.length) {
      lineEnds = Arrays.copyOf(lineEnds, 4 * lines);
    }
    lineEnds[lines++] = count;
  }
}
