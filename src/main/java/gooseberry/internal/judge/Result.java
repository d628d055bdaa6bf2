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

  /** Returns what a sanitizer found, which need not have ended the run. */
  public Optional<String> sanitizerReport() {
    return Diagnosis.sanitizerReport(errors);
  }

  Result checked(Verdict verdict) {
    return verdict.ok()
        ? this
        : new Result(
            Outcome.WRONG_ANSWER, verdict.reason(), Optional.of(verdict), time, output, errors);
  }

  /** Adds the cause of a failure to its reason, and lets the cause correct the outcome. */
  Result explained(boolean wroteFiles) {
    if (outcome == Outcome.ACCEPTED) {
      return this;
    }
    String cause = Diagnosis.cause(errors).orElse("");
    if (cause.isEmpty() && reason.contains("segmentation fault")) {
      return adding("look for a bad index, endless recursion, or arrays too large for memory");
    }
    if (cause.isEmpty()) {
      return output.isBlank() && (outcome == Outcome.WRONG_ANSWER || wroteFiles)
          ? adding(
              "nothing was printed: is the output redirected to a file, as by freopen? Use the"
                  + " standard streams")
          : this;
    }
    if (Diagnosis.isOutOfMemory(cause)) {
      return as(Outcome.MEMORY_LIMIT, "ran out of memory: " + cause);
    }
    return outcome == Outcome.WRONG_ANSWER && Diagnosis.threadDied(errors)
        ? as(Outcome.RUNTIME_ERROR, "a thread ended with " + cause)
        : adding(cause);
  }

  private Result adding(String remark) {
    return new Result(outcome, reason + "; " + remark, check, time, output, errors);
  }

  private Result as(Outcome truer, String why) {
    return new Result(truer, why, Optional.empty(), time, output, errors);
  }
}
