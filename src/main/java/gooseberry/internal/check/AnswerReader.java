package gooseberry.internal.check;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;

/** Reads an output answer by answer, with testlib's idea of a number. */
public final class AnswerReader {
  private final StrictScanner scanner;

  public AnswerReader(InputStream source) throws IOException {
    scanner = new StrictScanner(Utf8.of(source));
  }

  /** Reads the answer to a case. Whether its plan is legal is for {@link Replay} to say. */
  public Answer next(Case season) throws IOException, RejectedException {
    long joy = number("the joy");
    long count = number("the number of purchases");
    if (count < 0 || count > season.days) {
      throw new RejectedException(
          TestlibVerdict.Kind.WRONG_ANSWER,
          "the number of purchases is " + count + "; expected 0 to n = " + season.days);
    }
    int[] purchases = new int[(int) count];
    for (int i = 0; i < count; i++) {
      long day = number("a purchase day");
      if (day != (int) day) {
        throw new RejectedException(TestlibVerdict.Kind.WRONG_ANSWER, Replay.outside(season, day));
      }
      purchases[i] = (int) day;
    }
    return new Answer(joy, purchases);
  }

  /** Fails unless only blanks are left. */
  public void expectEnd() throws IOException, RejectedException {
    scanner.skipBlanks();
    if (scanner.peek() != StrictScanner.END) {
      scanner.number();
      throw unexpected("nothing after the last case");
    }
  }

  private long number(String what) throws IOException, RejectedException {
    scanner.skipBlanks();
    OptionalLong number = scanner.number();
    if (number.isEmpty()) {
      throw unexpected(what + ", as a plain 64-bit integer");
    }
    return number.getAsLong();
  }

  private RejectedException unexpected(String expected) throws IOException {
    return new RejectedException(
        TestlibVerdict.Kind.WRONG_FORMAT,
        "line " + scanner.line() + ": found " + scanner.found() + "; expected " + expected);
  }
}
