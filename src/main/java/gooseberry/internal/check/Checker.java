package gooseberry.internal.check;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.BadInputException;
import gooseberry.internal.text.CaseReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Judges an output. Every joy that it goes by, the solver's included, comes from a {@link Replay}:
 * an output is called not optimal only when a better plan has been replayed.
 */
public final class Checker {
  private final AnswerReader output;
  private final @Nullable AnswerReader jury;

  /** The first rejection of the output. Reading goes on, since a broken input outranks it. */
  private @Nullable TestlibVerdict rejection;

  /** Judges {@code output}, against the jury's answer if there is one. */
  public Checker(InputStream output, @Nullable InputStream jury) throws IOException {
    this.output = new AnswerReader(output);
    this.jury = jury == null ? null : new AnswerReader(jury);
  }

  /** Reads the input and returns the verdict. */
  public TestlibVerdict check(InputStream input) throws IOException {
    try (CaseReader cases = new CaseReader(input)) {
      TestlibVerdict failure = null;
      for (int number = 1; cases.hasNext(); number++) {
        Case season = cases.next();
        if (failure == null) {
          failure = checkCase(season, number, !cases.hasNext());
        }
      }
      if (failure != null) {
        return failure;
      }
      String accepted =
          cases.cases() == 1 ? "1 case, optimal" : cases.cases() + " cases, all optimal";
      return rejection != null ? rejection : new TestlibVerdict(TestlibVerdict.Kind.OK, accepted);
    } catch (BadInputException e) {
      return TestlibVerdict.fail("input file: " + e.getMessage());
    }
  }

  /** Returns a FAIL if the jury's side is at fault. */
  private @Nullable TestlibVerdict checkCase(Case season, int number, boolean last)
      throws IOException {
    long best;
    try {
      best = requireBest(season, Search.solve(season), 0);
    } catch (RejectedException e) {
      return fail(number, "Gooseberry's own answer: " + e.reason);
    }
    if (jury != null) {
      try {
        best = requireBest(season, jury, best, last);
      } catch (RejectedException e) {
        return fail(number, "answer file: " + e.reason);
      }
    }
    try {
      if (rejection == null && requireBest(season, output, best, last) > best) {
        return fail(number, "the output beats the best joy known, " + best);
      }
    } catch (RejectedException e) {
      rejection = new TestlibVerdict(e.kind, "case " + number + ": " + e.reason);
    }
    return null;
  }

  /** Reads an answer and returns its joy. Nothing may follow the last. */
  private static long requireBest(Case season, AnswerReader reader, long best, boolean last)
      throws IOException, RejectedException {
    long joy = requireBest(season, reader.next(season), best);
    if (last) {
      reader.expectEnd();
    }
    return joy;
  }

  /** Returns an answer's joy, which must be true and at least {@code best}. */
  public static long requireBest(Case season, Answer answer, long best) throws RejectedException {
    Optional<String> fault = Replay.fault(season, answer.purchases);
    if (fault.isPresent()) {
      throw wrong(fault.get());
    }
    Window poorest = new Replay(season, answer.purchases).poorest();
    if (poorest.sum() == answer.joy && answer.joy >= best) {
      return answer.joy;
    }
    String gives = poorest.sum() + " (poorest window: " + poorest.days() + ")";
    if (poorest.sum() != answer.joy) {
      throw wrong("the claimed joy is " + answer.joy + ", but the plan gives " + gives);
    }
    throw wrong(
        "the plan is legal but not optimal: its joy is " + gives + ", and the best is " + best);
  }

  private static TestlibVerdict fail(int number, String message) {
    return TestlibVerdict.fail("case " + number + ": " + message);
  }

  private static RejectedException wrong(String reason) {
    return new RejectedException(TestlibVerdict.Kind.WRONG_ANSWER, reason);
  }
}
