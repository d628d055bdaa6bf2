package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/** One thread's buffer, and the means to turn it into a {@link Chunk}. */
final class Parser {
  /** More digits than this, leading zeros included, make a word. A long holds any fewer. */
  private static final int DIGITS = 18;

  /** Zero bytes after the text, so that a scan stops there without checking its position. */
  private static final int PADDING = 3 * Long.BYTES;

  /**
   * The hot loops return after so many numbers, since a cold JVM compiles a method that is called
   * often long before one that loops long.
   */
  private static final int RUN = 32;

  /** The bytes of text that are kept from each word on, wherever the chunk ends. */
  static final int KEPT_TEXT = 128;

  private static final long ONES = 0x0101010101010101L;

  private final int capacity;
  final byte[] bytes;
  int length;
  private byte[] following = new byte[0];

  /** The bytes again, eight to a long, the first lowest. */
  private final long[] words;

  private final LongBuffer asWords;

  Parser(int capacity) {
    this.capacity = capacity;
    bytes = new byte[capacity + KEPT_TEXT + PADDING];
    asWords = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    words = new long[asWords.capacity()];
  }

  /** Parses the first {@link #length} of the bytes that have been filled. */
  void parse(Chunk chunk, int filled) {
    following = Arrays.copyOfRange(bytes, length, Math.min(filled, length + KEPT_TEXT));
    Arrays.fill(bytes, length, length + PADDING, (byte) 0);
    asWords.get(0, words);
    for (int at = 0; at < length; ) {
      if (chunk.count + 2 * RUN > chunk.tokens.length) {
        chunk.tokens = Arrays.copyOf(chunk.tokens, 2 * chunk.tokens.length);
      }
      int full = chunk.count + RUN;
      int next = parseAlike(at, chunk);
      next = chunk.count == full ? next : parsePlain(next, chunk);
      at = next > at ? next : parseAnything(at, chunk);
    }
  }

  /** Parses numbers of under eight digits that are all as wide as the first, as most rows' are. */
  private int parseAlike(int from, Chunk chunk) {
    int width = 0;
    while (width < Long.BYTES && bytes[from + width] >= '0') {
      width++;
    }
    if (width == 0 || width == Long.BYTES) {
      return from;
    }
    long[] words = this.words;
    int[] tokens = chunk.tokens;
    int count = chunk.count;
    int at = from;
    int shift = 56 - 8 * width;
    long blank = ((long) ' ' << 56 | ('0' * ONES) >>> 8) >>> shift;
    for (int stop = count + RUN; count < stop; at += width + 1) {
      // Shifts count modulo 64, so these two pick the eight bytes at any offset.
      long eight = (words[at >> 3] >>> (at << 3)) | (words[(at >> 3) + 1] << 1 << ~(at << 3));
      // The space goes to the top byte, which must then be 0; the others must be under 10.
      long digits = (eight ^ blank) << shift;
      if (((digits | (digits + 0x7F76767676767676L)) & (ONES << 7)) != 0) {
        break;
      }
      // Join the digits in pairs, in fours and all eight.
      digits = ((digits * ((10 << 8 | 1) << 8)) >>> 8) & 0x00FF00FF00FF00FFL;
      digits = ((digits * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
      tokens[count++] = (int) ((digits * (10_000L << 32 | 1)) >>> 32);
    }
    chunk.count = count;
    return at;
  }

  /** Parses any numbers with one space after each. */
  private int parsePlain(int from, Chunk chunk) {
    byte[] bytes = this.bytes;
    long[] words = this.words;
    int[] tokens = chunk.tokens;
    int count = chunk.count;
    int start = from;
    // Eight bytes at once beat one at a time from seven digits up, and a row's numbers are alike.
    boolean wide = count > 0 && tokens[count - 1] >= 1_000_000;
    for (int stop = count + RUN; count < stop; ) {
      int at = start;
      long value = 0;
      if (wide) {
        value = (words[at >> 3] >>> (at << 3)) | (words[(at >> 3) + 1] << 1 << ~(at << 3));
        value ^= '0' * ONES;
        // The top bit marks each byte that is no digit; the width counts the bytes below the first.
        long others = (value | (value + (0x80 - 10) * ONES)) & (ONES << 7);
        if (others == 0) {
          at += Long.BYTES;
        } else {
          int width = (int) ((((((others - 1) & ~others) >>> 7) & ONES) * ONES) >>> 56);
          value = value << 8 << (56 - 8 * width);
          at += width;
        }
        value = ((value * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
        value = ((value * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
        value = (value * (10_000L << 32 | 1)) >>> 32;
      }
      int digit = bytes[at] - '0';
      for (; (char) digit <= 9; digit = bytes[++at] - '0') {
        value = 10 * value + digit;
      }
      if (digit != ' ' - '0' || at == start || at - start > DIGITS || value > Integer.MAX_VALUE) {
        break;
      }
      tokens[count++] = (int) value;
      start = at + 1;
    }
    chunk.count = count;
    return start;
  }

  /** Parses one blank or one token, and returns where the next starts. */
  private int parseAnything(int start, Chunk chunk) {
    int blank = Blanks.length(bytes, start, length);
    if (blank > 0) {
      if (Blanks.endsLine(bytes, start, length)) {
        chunk.endLine();
      } else if (bytes[start] == '`') {
        chunk.skipped.add("a code fence");
      }
      return start + blank;
    }
    if (bytes[start] == Blanks.CTRL_Z) {
      chunk.tokens[chunk.count++] = Chunk.CTRL_Z;
      return start + 1;
    }
    int end = start;
    while (end < length && bytes[end] != Blanks.CTRL_Z && Blanks.length(bytes, end, length) == 0) {
      end++;
    }
    if (end - start > capacity) {
      chunk.texts.add(textFrom(start, UTF_8));
      chunk.tokens[chunk.count++] = Chunk.LONG_WORD;
      return end;
    }
    int token = number(bytes, start, end);
    if (token == Chunk.WORD) {
      String word = new String(bytes, start, end - start, UTF_8);
      byte[] visible = Blanks.withoutInvisible(word).getBytes(UTF_8);
      token = number(visible, 0, visible.length);
      if (token != Chunk.WORD) {
        chunk.skipped.add("invisible characters");
      } else {
        // What is not UTF-8 is most likely in the code page of the contest's own language.
        Charset charset = word.startsWith("\uFFFD") ? Charset.forName("windows-1251") : UTF_8;
        chunk.texts.add(textFrom(start, charset));
      }
      if (visible.length == 0) {
        return end;
      }
    }
    chunk.tokens[chunk.count++] = token;
    return end;
  }

  /** Returns the text that is kept for the word at {@code start}. */
  private String textFrom(int start, Charset charset) {
    ByteBuffer text = ByteBuffer.allocate(2 * KEPT_TEXT);
    text.put(bytes, start, Math.min(KEPT_TEXT, length - start)).put(following);
    return new String(text.array(), 0, Math.min(KEPT_TEXT, text.position()), charset);
  }

  private static int number(byte[] text, int start, int end) {
    long value = 0;
    for (int at = start; at < end; at++) {
      if (text[at] < '0' || text[at] > '9' || at - start == DIGITS) {
        return Chunk.WORD;
      }
      value = 10 * value + (text[at] - '0');
    }
    return value > Integer.MAX_VALUE ? Chunk.WORD : (int) value;
  }
}
