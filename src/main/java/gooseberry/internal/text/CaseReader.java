package gooseberry.internal.text;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads an input case by case. It forgives encodings and blanks, but no doubt about a number: every
 * method may throw a {@link BadInputException} with the case, the line, what was found and what was
 * expected. docs/solving.md lists what is accepted.
 */
public final class CaseReader implements AutoCloseable {
  static final int CHUNK_BYTES = 1 << 16;

  /** A contest's input is over before a second thread could pay for its start. */
  private static final int SOLO_CHUNKS = 64;

  /** The longest row allocated on a header's word alone. */
  private static final int TRUSTED_DAYS = 1 << 18;

  /** The most characters that an error spends on what was skipped before it. */
  private static final int LONGEST_ASIDE = 120;

  private final ChunkReader chunks;
  private final Tokens tokens;
  private final int cases;
  private int caseNumber;

  /** Reads as far as t. The caller keeps the job of closing {@code source}. */
  public CaseReader(InputStream source) throws IOException {
    this(source, CHUNK_BYTES, SOLO_CHUNKS);
  }

  CaseReader(InputStream source, int chunkBytes, int soloChunks) throws IOException {
    chunks = new ChunkReader(Utf8.of(source), chunkBytes, soloChunks);
    tokens = new Tokens(chunks);
    try {
      int first = tokens.next();
      cases = first == Chunk.WORD ? PastedText.skip(tokens, 0) : first;
      if (cases < 1) {
        throw unexpected(cases, "t, the number of cases, from 1 to " + Integer.MAX_VALUE);
      }
    } catch (IOException e) {
      chunks.close();
      throw e;
    }
  }

  /** Returns t. */
  public int cases() {
    return cases;
  }

  /** Returns what a user should know about how the input was read, once all of it has been. */
  public List<String> guesses() {
    List<String> guesses = new ArrayList<>();
    if (!tokens.skipped.isEmpty()) {
      guesses.add("skipped " + String.join(", ", tokens.skipped));
    }
    if (!tokens.layout.doubt().isEmpty()) {
      guesses.add(tokens.layout.doubt());
    }
    return guesses;
  }

  public boolean hasNext() {
    return caseNumber < cases;
  }

  /** Reads a case. With the last one, it also makes sure that nothing follows. */
  public Case next() throws IOException {
    caseNumber++;
    int days = tokens.next();
    if (days < 1 || days > Limits.DAYS) {
      throw badDays(days);
    }
    int window = tokens.next();
    if (window < 1 || window > days) {
      throw unexpected(window, "m, the window, from 1 to n = " + days);
    }
    Case season = rows(days, window);
    if (!hasNext()) {
      expectEnd();
    }
    return season;
  }

  @Override
  public void close() {
    chunks.close();
  }

  /** Reads both rows. Neither array is ever over eight times what has arrived. */
  private Case rows(int days, int window) throws IOException {
    int shift = 0;
    while (days >> shift > TRUSTED_DAYS) {
      shift += 3;
    }
    int[] duration = new int[days >> shift];
    fill(duration, 0, 'a', window, Integer.MAX_VALUE);
    RowMaker second = null;
    while (shift > 0) {
      shift -= 3;
      second = shift == 0 ? RowMaker.start(days) : null;
      int filled = duration.length;
      duration = Arrays.copyOf(duration, days >> shift);
      fill(duration, filled, 'a', window, Integer.MAX_VALUE);
    }
    int[] happiness = second == null ? new int[days] : second.row();
    fill(happiness, 0, 'b', 1, Limits.HAPPINESS);
    return new Case(window, duration, happiness);
  }

  private void fill(int[] row, int from, char name, int min, int max) throws IOException {
    int at = tokens.copy(row, from, row.length, min, max);
    while (at < row.length) {
      int value = tokens.next();
      if (value < min || value > max) {
        throw badValue(value, name, at + 1, min, max);
      }
      row[at] = value;
      at = tokens.copy(row, at + 1, row.length, min, max);
    }
  }

  private void expectEnd() throws IOException {
    long lastLine = tokens.line();
    int token = tokens.next();
    if (token == Chunk.WORD) {
      token = PastedText.skip(tokens, lastLine);
    }
    while (token == Chunk.CTRL_Z) {
      token = tokens.next();
    }
    if (token != Tokens.END) {
      throw unexpected(token, "the end of the input, since t = " + cases);
    }
  }

  private BadInputException badDays(int token) throws IOException {
    String expected = "n, the number of days, from 1 to " + Limits.DAYS;
    if (token == Tokens.END) {
      return unexpected(token, expected + ", since t = " + cases);
    }
    String aside = " (the most this solver takes: check n, or use a shorter season)";
    return unexpected(token, token > 0 ? expected + aside : expected);
  }

  private BadInputException badValue(int token, char name, int day, int min, int max)
      throws IOException {
    if (name == 'b') {
      return unexpected(token, "b_" + day + ", a happiness from " + min + " to " + max);
    }
    String expected = "a_" + day + ", a duration from m = " + min + " to " + max;
    String aside = " (the method depends on every batch lasting at least m days)";
    return unexpected(token, token >= 0 ? expected + aside : expected);
  }

  private BadInputException unexpected(int token, String expected) throws IOException {
    String place = BadInputException.place(caseNumber, tokens.line());
    String found = tokens.show(token);
    String message = place + "found " + found + "; expected " + expected;
    // A title may have taken a number with it.
    String skipped = tokens.skipped.isEmpty() ? "" : " (" + guesses().get(0) + ")";
    if (skipped.length() > LONGEST_ASIDE) {
      skipped = skipped.substring(0, LONGEST_ASIDE) + " ...)";
    }
    if (Chunk.isWord(token) || token == Chunk.CTRL_Z) {
      return new BadInputException(message + advice(found) + skipped);
    }
    String row = tokens.blameRow();
    return new BadInputException((row.isEmpty() ? message : row) + skipped);
  }

  private static String advice(String quoted) {
    if (quoted.matches("\"[0-9]*[,;].*")) {
      return " (separate numbers with spaces, and write each without separators)";
    }
    if (quoted.matches("\"[0-9]+(\\.\\.\\.)?\".*")) {
      return " (the number is too large)";
    }
    if (quoted.matches("\"-[0-9].*")) {
      return " (no number is negative)";
    }
    return quoted.matches("\"[0-9]*[.eE][-+]?[0-9].*")
        ? " (numbers are whole, in plain digits)"
        : quoted.matches("\\p{ASCII}*") ? "" : " (numbers are written with the ASCII digits)";
  }
}
