package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Full;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The result of judging does not depend on how many tests run at once. */
class TestQueueTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final InMemory RIGHT = InMemory.of(Search::solve);

  /** Test number k, counted from 1, is one season of k days. */
  private static final List<TestFile> TESTS =
      IntStream.rangeClosed(1, 12)
          .mapToObj(days -> TestFile.of(Family.RISING, 1, 1, days, 1))
          .toList();

  private final AtomicInteger running = new AtomicInteger();

  @Test
  void handsOutRunsInOrderThoughALaterOneEndsFirst() throws Exception {
    CountDownLatch thirdHasEnded = new CountDownLatch(1);
    Solution solution =
        (input, limit) -> {
          if (number(input) == 1) {
            thirdHasEnded.await();
          } else if (number(input) == 3) {
            thirdHasEnded.countDown();
          }
          return RIGHT.attempt(input, limit);
        };
    assertThat(takeAll(solution, 2))
        .extracting(run -> number(run.input))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
  }

  /** The first try of test 1 meets a limit once test 2 is running, whose first try never ends. */
  @ParameterizedTest
  @ValueSource(strings = {"TIME_LIMIT", "MEMORY_LIMIT", "killed", "too busy"})
  void aLimitBesideOtherRunsCountsOnlyAlone(String trouble) throws Exception {
    CountDownLatch secondRuns = new CountDownLatch(1);
    Set<Integer> tried = ConcurrentHashMap.newKeySet();
    Solution solution =
        (input, limit) -> {
          boolean isFirstTry = tried.add(number(input));
          if (number(input) == 1 && isFirstTry) {
            secondRuns.await();
            return meet(trouble, input);
          }
          if (number(input) == 1) {
            assertThat(running).hasValue(1);
          } else if (number(input) == 2 && isFirstTry) {
            secondRuns.countDown();
            Thread.sleep(Long.MAX_VALUE);
          }
          return RIGHT.attempt(input, limit);
        };
    assertThat(takeAll(solution, 4)).hasSize(TESTS.size()).allMatch(GradedRun::isAccepted);
  }

  @Test
  void aLimitThatIsMetAloneTooStands() throws Exception {
    assertThat(takeAll((input, limit) -> meet("TIME_LIMIT", input), 8))
        .allMatch(run -> run.verdict() == Verdict.TIME_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({
    "wrong, WRONG_ANSWER",
    "empty, WRONG_ANSWER",
    "cut, WRONG_ANSWER",
    "cut number, WRONG_ANSWER",
    "extra line, WRONG_ANSWER",
    "segmentation fault, RUNTIME_ERROR",
    "exit 3, RUNTIME_ERROR",
    "IndexError, RUNTIME_ERROR",
    "OSError, RUNTIME_ERROR"
  })
  void anyOtherFailureGetsNoSecondChanceAndClosingEndsTheOtherRuns(String trouble, Verdict verdict)
      throws Exception {
    AtomicInteger tries = new AtomicInteger();
    CountDownLatch otherRuns = new CountDownLatch(1);
    Solution solution =
        (input, limit) -> {
          if (number(input) > 1) {
            otherRuns.countDown();
            Thread.sleep(Long.MAX_VALUE);
          }
          otherRuns.await();
          tries.incrementAndGet();
          return meet(trouble, input);
        };
    try (TestQueue queue = new TestQueue(counted(solution), AMPLE, 4, TESTS.iterator())) {
      queue.nextTest();
      assertThat(queue.takeRun().run().verdict()).isEqualTo(verdict);
    }
    assertThat(tries).hasValue(1);
    assertThat(running).hasValue(0);
  }

  /** With two jobs, test 3 starts only when test 2 has ended. Test 1 meets a limit after that. */
  @Test
  void aFailureIsKeptWhileAnEarlierTestRunsAgain() throws Exception {
    CountDownLatch thirdRuns = new CountDownLatch(1);
    Set<Integer> tried = ConcurrentHashMap.newKeySet();
    Solution solution =
        (input, limit) -> {
          if (number(input) > 2 || !tried.add(number(input))) {
            thirdRuns.countDown();
            return RIGHT.attempt(input, limit);
          }
          if (number(input) == 2) {
            return meet("wrong", input);
          }
          thirdRuns.await();
          return meet("TIME_LIMIT", input);
        };
    assertThat(takeAll(solution, 2))
        .extracting(GradedRun::verdict)
        .startsWith(Verdict.ACCEPTED, Verdict.WRONG_ANSWER, Verdict.ACCEPTED);
  }

  /** The sample is killed once, and the test after it is always wrong. */
  @Test
  void saysThatATestPassedOnlyAlone() throws Exception {
    int sampleCases = Suite.tests().get(0).cases().get().size();
    AtomicInteger tries = new AtomicInteger();
    Solution solution =
        (input, limit) -> {
          if (input.cases.size() != sampleCases) {
            return meet("wrong", input);
          }
          return tries.incrementAndGet() == 1 ? meet("killed", input) : RIGHT.attempt(input, limit);
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = new Report(out, Report.Screen.TERMINAL);
    assertThat(new Judge(solution, AMPLE, 2, report).firstFailure(Duration.ZERO)).isPresent();
    assertThat(out.toString(UTF_8))
        .containsOnlyOnce("warning: ")
        .contains("passed when run again alone; beside other tests: exit code 137 (killed)\n");
    assertThat(report.summary(Build.typed(List.of("solution")), Optional.empty()))
        .endsWith("; but a test passed only when run again alone");
  }

  /** The sample meets a limit once. Any thread but this one would then be a second job. */
  @Full
  @Test
  void stressTestsKeepTheHalvedJobs() throws Exception {
    Thread judge = Thread.currentThread();
    AtomicInteger alone = new AtomicInteger();
    Solution solution =
        (input, limit) -> {
          if (Thread.currentThread() != judge) {
            return meet(alone.get() == 0 ? "TIME_LIMIT" : "wrong", input);
          }
          alone.incrementAndGet();
          return RIGHT.attempt(input, limit);
        };
    Report report = new Report(OutputStream.nullOutputStream(), Report.Screen.FILE);
    assertThat(new Judge(solution, AMPLE, 2, report).firstFailure(Duration.ofMillis(50))).isEmpty();
    assertThat(alone).hasValueGreaterThan(Suite.tests().size());
  }

  private List<GradedRun> takeAll(Solution solution, int jobs) throws Exception {
    List<GradedRun> runs = new ArrayList<>();
    try (TestQueue queue = new TestQueue(counted(solution), AMPLE, jobs, TESTS.iterator())) {
      for (TestFile test : TESTS) {
        assertThat(queue.nextTest()).isSameAs(test);
        runs.add(queue.takeRun().run());
      }
    }
    return runs;
  }

  private Solution counted(Solution solution) {
    return (input, limit) -> {
      running.incrementAndGet();
      try {
        return solution.attempt(input, limit);
      } finally {
        running.decrementAndGet();
      }
    };
  }

  private static GradedRun meet(String trouble, SolvedInput input) throws IOException {
    String traceback = "Traceback (most recent call last):\n  File \"a.py\", line 1\n" + trouble;
    Execution run =
        switch (trouble) {
          case "killed" -> InMemory.execution(Ending.exit(137), "");
          case "segmentation fault" -> InMemory.execution(Ending.exit(139), "");
          case "exit 3" -> InMemory.execution(Ending.exit(3), "");
          case "extra line" ->
              InMemory.execution(
                  Ending.exit(0), RIGHT.attempt(input, AMPLE).execution.output() + "\n-1\n");
          case "too busy" -> throw new IOException(trouble);
          case "empty" -> InMemory.execution(Ending.exit(0), "");
          case "cut" -> InMemory.execution(Ending.exit(0), "5 1\n");
          case "cut number" -> InMemory.execution(Ending.exit(0), "5 1\n2");
          case "wrong" -> InMemory.execution(Ending.exit(0), "5 1\n2\n");
          case "OSError", "IndexError" -> new Execution(Ending.exit(1), AMPLE, "", traceback, 0);
          default -> InMemory.execution(Ending.stopped(Verdict.valueOf(trouble), ""), "");
        };
    return new GradedRun(input, run);
  }

  private static int number(SolvedInput input) {
    return input.cases.get(0).days;
  }
}
