package gooseberry.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The tokens of a piece of the input. Pieces are cut between words and parsed independently. */
final class Chunk {
  /** The token for anything but a number from 0 to 2^31 - 1. */
  static final int WORD = -1;

  /** The token for the end-of-file character that old Windows tools write. */
  static final int CTRL_Z = -2;

  /**
   * The token for a word that is longer than a chunk. It may be cut, so nothing after it counts.
   */
  static final int LONG_WORD = -3;

  int[] tokens = new int[256];
  int count;

  /** For each line that ends in this chunk: how many of the chunk's tokens precede that end. */
  int[] lineEnds = new int[64];

  int lines;

  /** For each word: the text from there on, as far as a message would show of its line. */
  final List<String> texts = new ArrayList<>();

  /** What was passed over like a blank, though a user should hear of it. */
  final Set<String> skipped = new LinkedHashSet<>();

  /** Whether the input ends with this chunk. */
  boolean last;

  /** Whether the thread that parses it has finished. */
  boolean parsed;

  /** Returns whether a token is a word, long or not, and so has a text. */
  static boolean isWord(int token) {
    return token == WORD || token == LONG_WORD;
  }

  void clear() {
    count = 0;
    lines = 0;
    texts.clear();
    skipped.clear();
    parsed = false;
  }

  void endLine() {
    if (lines == lineEnds.length) {
      lineEnds = Arrays.copyOf(lineEnds, 4 * lines);
    }
    lineEnds[lines++] = count;
  }
}
