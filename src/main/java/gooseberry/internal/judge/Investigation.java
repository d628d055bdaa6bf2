package gooseberry.internal.judge;

import gooseberry.internal.judge.build.CheckedBuild;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Remark;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.hint.Guess;
import gooseberry.internal.judge.hint.Hint;
import gooseberry.internal.judge.hint.Hints;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.judge.shrink.Shrinker;
import gooseberry.internal.seasons.suite.TestFile;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What is done after a failed test: shrink the input, look for the faulty line, and then for a
 * hint. Each result is printed as it comes, and the surer come first.
 */
public record Investigation(
    Solution solution, Duration timeLimit, Runner runner, FailureReport report) {
  private static final Duration SHRINKING = Duration.ofSeconds(15);

  /** The last input is run again this often, and up to the most while that takes under a second. */
  private static final int FEWEST_REPEATS = 3;

  private static final int MOST_REPEATS = 10;

  /** Looks into a failure, and prints what is found. */
  public void explain(Judge.Failure failure) throws IOException, InterruptedException {
    if (failure.run().verdict().shrinks()) {
      explainMistake(failure.run());
    } else {
      explainLimit(failure.test(), failure.run());
    }
  }

  /** Each try at a smaller input would take a whole limit, so the test is left as it is. */
  private void explainLimit(TestFile test, GradedRun failure)
      throws IOException, InterruptedException {
    report.size(test, failure);
    report.verdict(failure);
    List<LineFinder.Suspect> suspects;
    try (LineFinder lines = new LineFinder(report.build(), runner, solution)) {
      suspects = lines.suspects(failure);
    }
    report.suspects(suspects);
    // An error such as bad_alloc only repeats a memory limit, and names no cause.
    boolean isExplained =
        failure.verdict() == Verdict.TIME_LIMIT
            && (test.slows().isPresent() || causeIsNamed(failure));
    Optional<Guess> guess = Hints.onLimit(failure);
    if (guess.isPresent() && !isExplained && !hasLead(suspects)) {
      report.guess(guess.get());
    }
  }

  private void explainMistake(GradedRun failure) throws IOException, InterruptedException {
    Shrinker shrinker = new Shrinker(solution, failure, timeLimit, SHRINKING);
    List<LineFinder.Suspect> suspects;
    try (LineFinder lines = new LineFinder(report.build(), runner, solution)) {
      report.shrinking(SHRINKING);
      try {
        shrinker.shrink();
      } finally {
        // After Ctrl-C too.
        report.example(shrinker.simplest());
        report.verdict(shrinker.simplest());
      }
      suspects = lines.suspects(shrinker.simplest());
    }
    report.suspects(suspects);
    GradedRun shown = shrinker.simplest();
    if (varies(shown)) {
      report.notDeterministic();
      return;
    }
    if (causeIsNamed(shown) || suspects.stream().anyMatch(suspect -> !suspect.isDoubtful())) {
      return;
    }
    Optional<Hint> hint = new Hints(solution, timeLimit).on(shown, shrinker.otherFailures());
    if (hint.isPresent()) {
      tell(hasLead(suspects) ? hint.get().withoutGuess() : hint.get());
    }
  }

  /** Right code puts 64 bits into an int too, so such lines go only with a guess at just that. */
  private void tell(Hint hint) throws IOException, InterruptedException {
    report.hint(hint);
    Optional<CheckedBuild> checked = report.build().checked();
    if (checked.isPresent() && hint.guess().filter(Guess::suspectsAnInt).isPresent()) {
      report.narrowings(checked.get().narrowings());
    }
  }

  private boolean causeIsNamed(GradedRun run) {
    return run.fatalError().isPresent() || Remark.on(run, report.build().advice()).isPresent();
  }

  /** A doubtful line or a warning may still be the cause, and a guess would lead away from it. */
  private boolean hasLead(List<LineFinder.Suspect> suspects) {
    return !suspects.isEmpty() || !report.build().warnings().isEmpty();
  }

  /** Returns whether running the input again ever gives another verdict or output. */
  private boolean varies(GradedRun run) throws IOException, InterruptedException {
    long end = System.nanoTime() + Duration.ofSeconds(1).toNanos();
    for (int repeats = 1; repeats <= MOST_REPEATS; repeats++) {
      GradedRun again = solution.attempt(run.input, timeLimit);
      boolean sameOutput = again.execution.output().equals(run.execution.output());
      boolean same = sameOutput && again.verdict() == run.verdict();
      // A run that is out of time proves nothing.
      if (!same && again.verdict() != Verdict.TIME_LIMIT) {
        return true;
      }
      if (repeats >= FEWEST_REPEATS && System.nanoTime() - end > 0) {
        break;
      }
    }
    return false;
  }
}
