package gooseberry.internal.judge;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs a solution on the suite, and then on stress tests, until it fails. */
public record Judge(Solution solution, Duration timeLimit, Report report, FailureReport failures) {
  /** Returns whether the solution passes the suite, and stress tests for so long after it. */
  public boolean accepts(Duration stress) throws IOException, InterruptedException {
    List<TestFile> suite = Suite.tests();
    // Making and solving a test takes as long as running it, so the next is made meanwhile.
    CompletableFuture<SolvedInput> next = prepare(suite.get(0));
    for (int i = 0; i < suite.size(); i++) {
      SolvedInput input = next.join();
      next = prepare(suite.get((i + 1) % suite.size()));
      if (!passes("test " + (i + 1) + "/" + suite.size(), suite.get(i), input)) {
        return false;
      }
    }
    long end = System.nanoTime() + stress.toNanos();
    for (int round = 1; System.nanoTime() - end < 0; round++) {
      TestFile test = Suite.stress(round);
      if (!passes("stress " + round, test, new SolvedInput(test.cases().get()))) {
        return false;
      }
    }
    report.accepted();
    return true;
  }

  private static CompletableFuture<SolvedInput> prepare(TestFile test) {
    return CompletableFuture.supplyAsync(() -> new SolvedInput(test.cases().get()));
  }

  private boolean passes(String label, TestFile test, SolvedInput input)
      throws IOException, InterruptedException {
    report.starting(label, test);
    GradedRun run = solution.attempt(input, timeLimit);
    report.finished(label, test, run);
    if (run.verdict() != Verdict.ACCEPTED) {
      failures.present(solution, timeLimit, test, run);
    }
    return run.verdict() == Verdict.ACCEPTED;
  }
}
