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
import java.util.Iterator;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs tests ahead and side by side, and hands out their runs in the tests' order.
 *
 * <p>A run that meets a limit, or whose output is cut short, may have lacked the time, memory or
 * disk that the others took. So all are stopped, and that test is run again alone. Only a test
 * whose turn has come can fail the solution.
 */
final class TestQueue implements AutoCloseable {
  /** A test, and its input in the making. */
  private record Prepared(TestFile test, Future<SolvedInput> input) {}

  private final Solution solution;
  private final Duration timeLimit;
  private final Iterator<TestFile> tests;

  /** Making and solving a test takes as long as a quick run, so these threads do it meanwhile. */
  private final ExecutorService makers;

  /** The next few tests, in their order. */
  private final Deque<Prepared> prepared = new ArrayDeque<>();

  /** The runs that have been started on those tests, in the same order. */
  private final Deque<Future<GradedRun>> runs = new ArrayDeque<>();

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
      prepared.add(new Prepared(test, makers.submit(() -> new SolvedInput(test.cases().get()))));
    }
    return prepared.element().test;
  }

  /** Returns the run on the test that {@link #nextTest} named, and moves on. */
  GradedRun takeRun() throws IOException, InterruptedException {
    if (jobs == 1) {
      return attempt(prepared.remove());
    }
    for (Prepared test : prepared.stream().skip(runs.size()).toList()) {
      runs.add(runners.start(() -> attempt(test)));
    }
    Prepared test = prepared.remove();
    try {
      GradedRun run = Workers.resultOf(runs.remove());
      if (!couldBeCrowding(run)) {
        return run;
      }
    } catch (IOException e) {
      // The machine may have had too little time or disk for so many runs. Any other fault will
      // be thrown again by the run alone.
    }
    return attemptAlone(test);
  }

  /** Ends the runs. An input that is being made is left to its thread. */
  @Override
  public void close() {
    makers.shutdownNow();
    runners.close();
  }

  /** Stops all runs, halves the jobs for the tests to come, and tries one test. */
  private GradedRun attemptAlone(Prepared test) throws IOException, InterruptedException {
    runners.close();
    runs.clear();
    jobs = Math.max(1, jobs / 2);
    runners = new Workers(jobs);
    return attempt(test);
  }

  private GradedRun attempt(Prepared test) throws IOException, InterruptedException {
    return solution.attempt(Workers.resultOf(test.input), timeLimit);
  }

  /** Returns whether a run met a limit, or failed as one does that is short of memory or disk. */
  private static boolean couldBeCrowding(GradedRun run) {
    return run.verdict() == Verdict.TIME_LIMIT
        || run.verdict() == Verdict.MEMORY_LIMIT
        || run.execution.ending().is(Crash.KILLED)
        || run.couldBeFailedWrite();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    return thread;
  }
}
