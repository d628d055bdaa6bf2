package gooseberry.internal.judge;

import gooseberry.internal.check.Verdict;
import java.time.Duration;
import java.util.Optional;

/**
 * How one run went.
 *
 * @param reason why it was not accepted, or ""
 * @param check what the checker said of the output, if the run got that far
 * @param output what the program printed, a byte to a character, up to the limit
 * @param errors what it printed on standard error, or some of it
 */
public record Result(
    Outcome outcome,
    String reason,
    Optional<Verdict> check,
    Duration time,
    String output,
    String errors) {
  /** Returns the first case with a wrong answer, counted from 1, or 0 if that is not known. */
  public int caseNumber() {
    return check.map(Verdict::caseNumber).orElse(0);
  }

  /** Returns whether the output is wrong, but in a form that holds a plan to look at. */
  public boolean hasWrongPlan() {
    return check.filter(verdict -> verdict.kind() == Verdict.Kind.WRONG_ANSWER).isPresent();
  }

  Result checked(Verdict verdict) {
    return verdict.ok()
        ? this
        : new Result(
            Outcome.WRONG_ANSWER, verdict.reason(), Optional.of(verdict), time, output, errors);
  }
}
