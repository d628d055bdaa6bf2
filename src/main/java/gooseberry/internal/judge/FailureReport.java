package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.hint.Evidence;
import gooseberry.internal.judge.hint.Hints;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.judge.shrink.Shrinker;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.text.ContestFormat;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * What is printed after a failed test: a shrunk input, the verdict with its cause, and a hint.
 *
 * @param warnings those of the compiler that are worth showing, or ""
 */
public record FailureReport(String warnings, Report report, Keeper keeper) {
  private static final Duration SHRINKING = Duration.ofSeconds(15);
  private static final Duration REPEATING = Duration.ofSeconds(1);

  /** Takes the failure that has been shown, to save it. */
  public interface Keeper {
    void keep(GradedRun failure) throws IOException;
  }

  void present(Solution solution, Duration timeLimit, TestFile test, GradedRun failure)
      throws IOException, InterruptedException {
    if (!failure.verdict().shrinks()) {
      describe(test, failure);
      conclude(failure);
      return;
    }
    report.line("Shrinking the input, for " + SHRINKING.toSeconds() + " s at most.");
    Evidence evidence = new Evidence(solution, failure);
    Shrinker shrinker = new Shrinker(evidence, failure, timeLimit, SHRINKING);
    try {
      shrinker.shrink();
    } finally {
      // After Ctrl-C too.
      show(shrinker.simplest());
      conclude(shrinker.simplest());
    }
    if (varies(solution, timeLimit, shrinker.simplest())) {
      report.line(
          "Your solution is not deterministic: run again on this input, it gave another result."
              + " Look for uninitialized memory, randomness, threads or the clock.");
      return;
    }
    for (String hint : Hints.from(evidence, shrinker.simplest(), timeLimit)) {
      report.line("Hint: " + hint);
    }
  }

  /** Says what about a test can cost time or memory. */
  private void describe(TestFile test, GradedRun failure) throws IOException {
    List<Case> cases = failure.input.cases;
    int longest = cases.stream().mapToInt(season -> season.days).max().orElseThrow();
    report.line("This test has t = " + cases.size() + ", and n up to " + longest + ".");
    if (failure.verdict() == Verdict.TIME_LIMIT && !test.slows().isEmpty()) {
      report.line("It is built to slow down " + test.slows() + ".");
    }
  }

  private void show(GradedRun run) throws IOException {
    List<Case> cases = run.input.cases;
    report.block(
        cases.stream().anyMatch(Excerpts::isLong) ? "Input, as runs of value x days" : "Input",
        Excerpts.input(cases));
    report.block("Your output", run.execution.outputText());
    report.block("A right answer", new String(ContestFormat.output(run.input.best), UTF_8));
    int index = run.caseNumber() - 1;
    if (index >= 0 && index < run.answers.size() && Excerpts.isLong(cases.get(index))) {
      int[] yours = run.answers.get(index).purchases;
      int[] right = run.input.best.get(index).purchases;
      if (!Arrays.equals(yours, right)) {
        report.block(
            "Where the plans differ" + (cases.size() > 1 ? ", in case " + (index + 1) : ""),
            Excerpts.difference(cases.get(index), yours, right));
      }
    }
  }

  private void conclude(GradedRun run) throws IOException {
    if (!run.execution.errors().isBlank()) {
      report.block("Your standard error", run.execution.errors());
    }
    if (!warnings.isEmpty()) {
      report.block("The compiler warned of undefined behaviour", warnings);
    }
    report.line("");
    report.verdict(run.verdict(), run.reason());
    keeper.keep(run);
  }

  /**
   * Runs the input again, 3 times or up to 10 if that is quick, and returns whether the verdict or
   * the output ever differs. A run that is out of time proves nothing.
   */
  private static boolean varies(Solution solution, Duration timeLimit, GradedRun run)
      throws IOException, InterruptedException {
    long end = System.nanoTime() + REPEATING.toNanos();
    for (int runs = 0; runs < 3 || (runs < 10 && System.nanoTime() - end < 0); runs++) {
      GradedRun again = solution.attempt(run.input, timeLimit);
      boolean sameOutput = again.execution.output().equals(run.execution.output());
      if (again.verdict() != Verdict.TIME_LIMIT
          && (again.verdict() != run.verdict() || !sameOutput)) {
        return true;
      }
    }
    return false;
  }
}
