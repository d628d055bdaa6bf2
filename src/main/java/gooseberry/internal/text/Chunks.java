package gooseberry.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The input as parsed chunks, in order. On a long input it reads ahead for a {@link ParserThread}.
 */
final class Chunks implements AutoCloseable {
  private static final int READ_AHEAD = 16;

  private final InputStream source;
  private final int capacity;
  private final int soloChunks;
  private final Deque<Chunk> ahead = new ArrayDeque<>();

  /** The bytes after the latest cut, which open the next chunk. */
  private final byte[] carry;

  private int carried;
  private long read;
  private boolean ended;
  private String title = "";
  private @Nullable Chunk spare;
  private @Nullable ParserThread helper;

  /** Reads chunks of {@code capacity} bytes, the first {@code soloChunks} without a helper. */
  Chunks(InputStream source, int capacity, int soloChunks) {
    this.source = source;
    this.capacity = capacity;
    this.soloChunks = soloChunks;
    carry = new byte[capacity];
  }

  /** Returns the chunk after the previous one, which must not be the last and is now recycled. */
  Chunk next() throws IOException {
    if (read == soloChunks && helper == null) {
      helper = new ParserThread();
    }
    while (!ended && ahead.size() < (helper == null ? 1 : READ_AHEAD)) {
      Chunk chunk = spare == null ? new Chunk(capacity) : spare;
      spare = null;
      fill(chunk);
      ahead.add(chunk);
      if (helper != null) {
        helper.offer(chunk);
      }
    }
    Chunk chunk = ahead.remove();
    if (helper != null) {
      helper.withdraw(chunk);
    }
    chunk.parse();
    spare = chunk;
    return chunk;
  }

  /** Returns the quoted text that was skipped above the first number, or "" if there was none. */
  String title() {
    return title;
  }

  @Override
  public void close() {
    if (helper != null) {
      helper.stop();
    }
  }

  private void fill(Chunk chunk) throws IOException {
    System.arraycopy(carry, 0, chunk.bytes, 0, carried);
    int length = carried + source.readNBytes(chunk.bytes, carried, capacity - carried);
    ended = length < capacity;
    chunk.last = ended;
    chunk.length = ended ? length : Blanks.lastCut(chunk.bytes, length);
    carried = length - chunk.length;
    System.arraycopy(chunk.bytes, chunk.length, carry, 0, carried);
    if (read++ == 0) {
      blankOutTitle(chunk.bytes, chunk.length);
    }
    chunk.filled();
  }

  /** Overwrites with spaces any whole lines above the first digit, and keeps their text. */
  private void blankOutTitle(byte[] bytes, int length) {
    int lineStart = 0;
    int digit = 0;
    for (; digit < length && (bytes[digit] < '0' || bytes[digit] > '9'); digit++) {
      if (Blanks.endsLine(bytes, digit, length)) {
        lineStart = digit + 1;
      }
    }
    for (int at = 0; digit < length && at < lineStart; ) {
      int blank = Blanks.length(bytes, at, length);
      if (blank > 0) {
        at += blank;
        continue;
      }
      int end = at;
      while (bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      if (title.isEmpty()) {
        title = Quotes.quote(bytes, at, end);
      }
      while (at < end) {
        bytes[at++] = ' ';
      }
    }
  }
}
