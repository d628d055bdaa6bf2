package gooseberry.internal.text;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;

/** A cursor over the input's tokens that can say where it stands. */
final class Tokens {
  /** The token after the last. The others that are no numbers are in {@link Chunk}. */
  static final int END = -4;

  /** What was passed over so far, for the user to hear of. */
  final Set<String> skipped = new LinkedHashSet<>();

  private final ChunkReader chunks;
  final Layout layout = new Layout();
  private Chunk chunk = new Chunk();
  private int at;

  /** The chunk's words and line ends that are known to lie before the cursor. */
  private int words;

  private int ends;

  /** The lines that ended in earlier chunks. */
  private long linesBefore;

  /** The line of the last token of earlier chunks. */
  private long lineBefore = 1;

  Tokens(ChunkReader chunks) {
    this.chunks = chunks;
  }

  /** Returns the next number, or a negative token. */
  int next() throws IOException {
    while (at == chunk.count) {
      if (chunk.last) {
        return END;
      }
      lineBefore = line();
      linesBefore += chunk.lines;
      nextChunk();
    }
    words += Chunk.isWord(chunk.tokens[at]) ? 1 : 0;
    return chunk.tokens[at++];
  }

  /**
   * Copies some tokens to {@code into} at [from, to) while they are in [min, max], and returns the
   * first index left unfilled. It never leaves the current chunk, so it may copy none.
   */
  int copy(int[] into, int from, int to, int min, int max) {
    int[] tokens = chunk.tokens;
    int start = at;
    // Short runs get this method compiled early.
    int stop = start + Math.min(Math.min(to - from, chunk.count - start), 256);
    int end = start;
    while (end < stop && tokens[end] >= min && tokens[end] <= max) {
      end++;
    }
    System.arraycopy(tokens, start, into, from, end - start);
    at = end;
    return from + end - start;
  }

  /** Returns the line of the latest token. */
  long line() {
    while (ends < chunk.lines && chunk.lineEnds[ends] < at) {
      ends++;
    }
    return at == 0 ? lineBefore : linesBefore + ends + 1;
  }

  /** Returns the text of the line from the latest token on, which must be a word. */
  String text() {
    return chunk.texts.get(words - 1).split("[\r\n\032]", 2)[0].strip();
  }

  /** Returns the latest token as a message shows it. */
  String show(int token) {
    return switch (token) {
      case END -> "the end of the input";
      case Chunk.CTRL_Z -> "a Ctrl-Z character";
      case Chunk.WORD -> Quotes.quote(text().split("[\\h`]", 2)[0]);
      case Chunk.LONG_WORD ->
          show(Chunk.WORD) + ", a word of over " + chunks.longestWord() + " bytes";
      default -> Integer.toString(token);
    };
  }

  /** Returns the message for a misshapen row behind an error here, or "". It ends the reading. */
  String blameRow() throws IOException {
    long line = line();
    while (!chunk.last && layout.needsMore(line)) {
      nextChunk();
    }
    return layout.blame(line);
  }

  private void nextChunk() throws IOException {
    chunk = chunks.next(chunk);
    layout.observe(chunk);
    if (!chunk.skipped.isEmpty()) {
      skipped.addAll(chunk.skipped);
    }
    at = 0;
    words = 0;
    ends = 0;
  }
}
