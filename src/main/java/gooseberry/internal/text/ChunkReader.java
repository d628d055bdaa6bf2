package gooseberry.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The input as parsed chunks, in order. On a long input a second thread reads and parses ahead, and
 * the caller's thread does the same whenever its next chunk is not ready. They take turns at the
 * source, so this works for a pipe as for a file. Larger chunks, a parser without branches, and
 * solving small cases on both cores have been measured, and do not pay.
 */
final class ChunkReader implements AutoCloseable, Runnable {
  private static final int READ_AHEAD = 64;

  private final InputStream source;
  private final int capacity;
  private final int soloChunks;
  private final Parser ownParser;
  private long given;

  /** The bytes after the latest cut, which open the next chunk. Its lock guards the source. */
  private final byte[] carry;

  private int carried;
  private volatile boolean ended;

  /** This object's lock guards these three. */
  private final Deque<Chunk> ahead = new ArrayDeque<>();

  private final Deque<Chunk> spare = new ArrayDeque<>();
  private @Nullable Throwable failure;

  /** Reads chunks of {@code capacity} bytes, the first {@code soloChunks} on one thread. */
  ChunkReader(InputStream source, int capacity, int soloChunks) {
    this.source = source;
    this.capacity = capacity;
    this.soloChunks = soloChunks;
    ownParser = new Parser(capacity);
    carry = new byte[capacity + Parser.KEPT_TEXT];
  }

  /** Returns the most bytes that a word may have: as many as a chunk is sure to hold. */
  int longestWord() {
    return capacity;
  }

  /** Returns the chunk after {@code previous}, which must not be the last and is now recycled. */
  Chunk next(Chunk previous) throws IOException {
    if (given++ == soloChunks) {
      Thread second = new Thread(this, "gooseberry-parser");
      second.setDaemon(true);
      second.start();
    }
    while (!isReady() && parseOne(ownParser)) {
      // Parsing a later chunk beats waiting for the next.
    }
    return take(previous);
  }

  @Override
  public synchronized void close() {
    ended = true;
    notifyAll();
  }

  /** The second thread's work. */
  @Override
  public void run() {
    try {
      for (Parser parser = new Parser(capacity); !ended; ) {
        if (!parseOne(parser)) {
          awaitRoom();
        }
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
        close();
      }
    }
  }

  /** Returns false if there is nothing more to read, or no room for it. */
  private boolean parseOne(Parser parser) throws IOException {
    Chunk chunk;
    int length;
    synchronized (carry) {
      chunk = enqueue();
      if (chunk == null) {
        return false;
      }
      System.arraycopy(carry, 0, parser.bytes, 0, carried);
      length = carried + source.readNBytes(parser.bytes, carried, carry.length - carried);
      chunk.last = length < carry.length;
      parser.length = chunk.last ? length : Blanks.lastCut(parser.bytes, capacity, length);
      carried = length - parser.length;
      System.arraycopy(parser.bytes, parser.length, carry, 0, carried);
      if (chunk.last) {
        close();
      }
    }
    parser.parse(chunk, length);
    synchronized (this) {
      chunk.parsed = true;
      if (chunk.equals(ahead.peek())) {
        notifyAll();
      }
    }
    return true;
  }

  private synchronized @Nullable Chunk enqueue() {
    if (ended || ahead.size() == READ_AHEAD) {
      return null;
    }
    Chunk chunk = spare.isEmpty() ? new Chunk() : spare.pop();
    chunk.clear();
    ahead.add(chunk);
    return chunk;
  }

  private synchronized boolean isReady() {
    return !ahead.isEmpty() && ahead.element().parsed;
  }

  private synchronized Chunk take(Chunk previous) throws IOException {
    try {
      while (!isReady() && failure == null) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    if (!isReady()) {
      if (failure instanceof Error error) {
        throw error;
      }
      throw failure instanceof IOException io ? io : new IOException(failure);
    }
    spare.push(previous);
    // Waking a thread is dear, so it sleeps until there is much to do.
    if (ahead.size() == READ_AHEAD / 2) {
      notifyAll();
    }
    return ahead.remove();
  }

  private synchronized void awaitRoom() throws InterruptedException {
    while (!ended && ahead.size() > READ_AHEAD / 2) {
      wait();
    }
  }
}
