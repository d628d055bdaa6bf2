package gooseberry.internal.text;

/**
 * Finds the row to blame for an error.
 *
 * <p>Line breaks mean nothing to the reader, so a row with a number too few or too many only fails
 * further on. This class follows the lines in the contest's layout, one row each, up to the first
 * that does not fit. If the line after that one fits again, the misfit is a slip and not just
 * another way to wrap the numbers.
 */
final class Layout {
  private enum Row {
    CASES,
    SIZES,
    DURATIONS,
    HAPPINESS
  }

  private Row expected = Row.CASES;
  private long caseNumber;
  private int days;

  /** The lines with tokens so far, and how many t calls for. The count stops once it is beyond. */
  private long filledLines;

  private long contestLines;
  private boolean over;

  /** The current line: its number, how many tokens it has so far, and the first of them. */
  private long line = 1;

  private long count;
  private int first;

  /** The same for the first line that did not fit; the number is 0 until there is one. */
  private long misfitLine;

  private long misfitCount;
  private int misfitFirst;

  /** The tokens on the line after the misfit, or -1 until that is known. */
  private long nextCount = -1;

  /** Takes the input's next chunk. */
  void observe(Chunk chunk) {
    int start = 0;
    for (int i = 0; i < chunk.lines && (nextCount < 0 || filledLines <= contestLines); i++) {
      extend(chunk, start, chunk.lineEnds[i]);
      endLine();
      start = chunk.lineEnds[i];
    }
    extend(chunk, start, chunk.count);
    if (chunk.last) {
      endLine();
    }
  }

  /** Returns whether more input could change what is blamed for an error on a line. */
  boolean needsMore(long errorLine) {
    return !over && nextCount < 0 && (misfitLine == 0 ? line : misfitLine) <= errorLine;
  }

  /** Returns the message for a slip at or above the error's line, or "" if there is none. */
  String blame(long errorLine) {
    if (nextCount < 0 || misfitLine > errorLine) {
      return "";
    }

    boolean opensCase = misfitCount == 2 && nextCount == misfitFirst;
    return switch (expected) {
      case CASES ->
          opensCase
              ? misfit()
                  + ", which look like n and m; expected t, the number of cases, on a line above them"
              : "";
      case SIZES ->
          nextCount == misfitFirst && nextCount > 1 ? misfit() + "; expected 2, n and m" : "";
      case DURATIONS -> nextCount == days ? misfitRow() : "";
      case HAPPINESS -> (nextCount == 2 && misfitCount + 2 != days) || opensCase ? misfitRow() : "";
    };
  }

  /**
   * Returns a warning, or "", for an input that was read without error. Slips in two rows can
   * cancel out, which looks like odd wrapping but leaves exactly three lines to a case.
   */
  String doubt() {
    boolean inRow = expected == Row.DURATIONS || expected == Row.HAPPINESS;
    return misfitLine > 0 && inRow && filledLines == contestLines
        ? misfitRow() + ". Read as numbers wrapped across lines; check that this was meant"
        : "";
  }

  private String misfit() {
    String numbers = misfitCount + (misfitCount == 1 ? " number" : " numbers");
    return BadInputException.place(caseNumber, misfitLine) + "found " + numbers;
  }

  private String misfitRow() {
    String row = expected == Row.DURATIONS ? "a" : "b";
    return misfit() + " in the row of " + row + "; expected n = " + days;
  }

  private void extend(Chunk chunk, int from, int to) {
    while (from < to && chunk.tokens[to - 1] == Chunk.CTRL_Z) {
      to--;
    }
    if (count == 0 && from < to) {
      first = chunk.tokens[from];
    }
    count += to - from;
  }

  private void endLine() {
    // A line that opens with a word is an error of its own, a title, or the end of the input.
    over |= count > 0 && Chunk.isWord(first) && filledLines > 0;
    count = over || Chunk.isWord(first) ? 0 : count;
    filledLines += count > 0 ? 1 : 0;
    if (count > 0 && nextCount < 0) {
      if (misfitLine > 0) {
        nextCount = count;
      } else if (count == (expected == Row.CASES ? 1 : expected == Row.SIZES ? 2 : days)) {
        advance();
      } else {
        misfitLine = line;
        misfitCount = count;
        misfitFirst = first;
      }
    }
    line++;
    count = 0;
  }

  private void advance() {
    if (expected == Row.CASES) {
      contestLines = 1 + 3L * first;
    }
    if (expected == Row.SIZES) {
      days = first;
      expected = Row.DURATIONS;
    } else if (expected == Row.DURATIONS) {
      expected = Row.HAPPINESS;
    } else {
      caseNumber++;
      expected = Row.SIZES;
    }
  }
}
