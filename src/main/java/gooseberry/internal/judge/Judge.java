package gooseberry.internal.judge;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs a solution on the suite, and then on stress tests, until it fails.
 *
 * @param jobs the most tests that run at once
 */
public record Judge(Solution solution, Duration timeLimit, int jobs, Report report) {
  /** A test that was not passed, and the run on it. */
  public record Failure(TestFile test, GradedRun run) {}

  /** Returns the first failure on the suite, or on stress tests for so long after it. */
  public Optional<Failure> firstFailure(Duration stress) throws IOException, InterruptedException {
    List<TestFile> suite = Suite.tests();
    Stream<TestFile> rounds =
        stress.isZero() ? Stream.of() : Stream.iterate(1, n -> n + 1).map(Suite::stress);
    Iterator<TestFile> tests = Stream.concat(suite.stream(), rounds).iterator();
    Optional<Failure> failure = Optional.empty();
    try (TestQueue queue = new TestQueue(solution, timeLimit, jobs, tests)) {
      for (int number = 1; failure.isEmpty() && number <= suite.size(); number++) {
        failure = judgeNext(queue, "test " + number + "/" + suite.size());
      }
      long end = System.nanoTime() + stress.toNanos();
      for (int round = 1; failure.isEmpty() && System.nanoTime() - end < 0; round++) {
        failure = judgeNext(queue, "stress " + round);
      }
    }
    return failure;
  }

  private Optional<Failure> judgeNext(TestQueue queue, String label)
      throws IOException, InterruptedException {
    TestFile test = queue.nextTest();
    report.starting(label, test);
    TestQueue.Turn turn = queue.takeRun();
    report.finished(label, test, turn);
    return turn.run().isAccepted() ? Optional.empty() : Optional.of(new Failure(test, turn.run()));
  }
}
