package gooseberry.internal.judge;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Crash;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.judge.run.Workers;
import gooseberry.internal.seasons.suite.TestFile;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs tests ahead and side by side, and hands out their runs in the tests' order.
 *
 * <p>A run that meets a limit, or is killed, may have lacked the time or memory that the others
 * took. So those are stopped, and that test is run again alone. Any other result stands. Only a
 * test whose turn has come can fail the solution.
 */
final class TestQueue implements AutoCloseable {
  /** The run that counts for a test and, if it was made alone, what ended the try before it. */
  record Turn(GradedRun run, Optional<String> besideOthers) {}

  /** A test, its input in the making, and whether a run on it has come to a result. */
  private record Prepared(TestFile test, Future<SolvedInput> input, AtomicBoolean hasEnded) {}

  private final Solution solution;
  private final Duration timeLimit;
  private final Iterator<TestFile> tests;

  /** Making and solving a test takes as long as a quick run, so these threads do it meanwhile. */
  private final ExecutorService makers;

  /** The next few tests, in their order. */
  private final Deque<Prepared> prepared = new ArrayDeque<>();

  /** The runs that have been started on those tests. */
  private final Map<Prepared, Future<GradedRun>> runs = new HashMap<>();

  private int jobs;
  private Workers runners;

  TestQueue(Solution solution, Duration timeLimit, int jobs, Iterator<TestFile> tests) {
    this.solution = solution;
    this.timeLimit = timeLimit;
    this.jobs = jobs;
    this.tests = tests;
    makers = Executors.newFixedThreadPool(jobs, TestQueue::daemon);
    runners = new Workers(jobs);
  }

  /** Returns the test whose turn it is. */
  TestFile nextTest() {
    // With spare tests at hand, one slow test does not leave the other cores idle.
    while (prepared.size() < 2 * jobs + 1 && tests.hasNext()) {
      TestFile test = tests.next();
      Future<SolvedInput> input = makers.submit(() -> new SolvedInput(test.cases().get()));
      prepared.add(new Prepared(test, input, new AtomicBoolean()));
    }
    return prepared.element().test;
  }

  /** Returns the run on the test that {@link #nextTest} named, and moves on. */
  Turn takeRun() throws IOException, InterruptedException {
    if (jobs > 1) {
      for (Prepared test : prepared) {
        runs.computeIfAbsent(test, unstarted -> runners.start(() -> attempt(unstarted)));
      }
    }
    Prepared test = prepared.remove();
    if (!runs.containsKey(test)) {
      return new Turn(attempt(test), Optional.empty());
    }
    String trouble;
    try {
      GradedRun run = Workers.resultOf(runs.remove(test));
      if (!couldBeCrowding(run)) {
        return new Turn(run, Optional.empty());
      }
      trouble = FailureReport.reason(run);
    } catch (IOException e) {
      // The machine may have been too busy. Any other fault will be thrown again by the run alone.
      trouble = String.valueOf(e.getMessage());
    }
    stopOthers();
    return new Turn(attempt(test), Optional.of(trouble));
  }

  /** Ends the runs. An input that is being made is left to its thread. */
  @Override
  public void close() {
    makers.shutdownNow();
    runners.close();
  }

  /** Stops the runs that have not ended, and halves the jobs for the tests to come. */
  private void stopOthers() {
    runners.close();
    runs.keySet().removeIf(test -> !test.hasEnded.get());
    jobs = Math.max(1, jobs / 2);
    runners = new Workers(jobs);
  }

  private GradedRun attempt(Prepared test) throws IOException, InterruptedException {
    GradedRun run = solution.attempt(Workers.resultOf(test.input), timeLimit);
    test.hasEnded.set(true);
    return run;
  }

  private static boolean couldBeCrowding(GradedRun run) {
    return run.verdict() == Verdict.TIME_LIMIT
        || run.verdict() == Verdict.MEMORY_LIMIT
        || run.execution.ending().is(Crash.KILLED);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    return thread;
  }
}
