package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.judge.build.Advice;
import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.hint.Guess;
import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.solver.Search;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvestigationTest {
  private static final TestFile TEST = TestFile.of(Family.LAST_WINDOW, 1, 3, 60, Family.OWN_WINDOW);

  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<GradedRun> kept = new ArrayList<>();
  private final Build typed = Build.typed(List.of("solution"));
  private Advice advice = typed.advice();

  @Test
  void wordsAHint() throws Exception {
    assertThat(present(InMemory.of(Mistake.PHANTOM_WINDOW::solve), TEST))
        .containsPattern(
            "\nHint: here you print a joy of 2 where the best is 3. Every plan with a joy above 2 has"
                + " two batches in the last window .*\n  In a run on .*\n"
                + "  A guess: .* See docs/algorithm.md#2-the-end-of-season-trap\n$")
        .doesNotContain("deterministic", "compiler");
  }

  @Test
  void guessesNothingBesideACompilersWarning() throws Exception {
    assertThat(present(InMemory.of(Mistake.PHANTOM_WINDOW::solve), TEST, "a.cpp:1:2: warning: x"))
        .contains("Hint: here")
        .doesNotContain("A guess");
  }

  @Test
  void saysThatASolutionVaries() throws Exception {
    long[] joy = {0};
    assertThat(present(InMemory.of(season -> new Answer(--joy[0] / 3, new int[] {1})), TEST))
        .contains("is not deterministic")
        .doesNotContain("Hint:");
  }

  @Test
  void showsALongSeasonAsRunsAndWhereThePlansDiffer() throws Exception {
    Solution solution =
        InMemory.of(season -> season.days > 50 ? new Answer(0, new int[0]) : Search.solve(season));
    assertThat(present(solution, TEST, "a.cpp:1:2: warning: x"))
        .contains("Input, as runs of value x days:", " x ", "Where the plans differ:")
        .contains("unrelated:\n  a.cpp:1:2: warning: x\n", "smallest failure found has n = 51.")
        .doesNotContain("deterministic");
  }

  @ParameterizedTest
  @CsvSource({"TIME_LIMIT,a scan,true", "TIME_LIMIT,,false", "MEMORY_LIMIT,a scan,false"})
  void saysOnlyWhatBearsOnALimit(Verdict verdict, String slows, boolean bears) throws Exception {
    Execution late = InMemory.execution(Ending.stopped(verdict, ""), "");
    TestFile test = new TestFile("", Optional.ofNullable(slows), TEST.cases());
    assertThat(present((input, limit) -> new GradedRun(input, late), test))
        .startsWith(
            "This test has t = 3, and n up to 60.\n"
                + (bears ? "It is built to slow down a scan.\n\n" : "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "TIME_LIMIT,   40, ,       WORK_PER_CASE",
    "TIME_LIMIT,   41, ,       WORK_PER_DAY",
    "TIME_LIMIT,   41, a scan, ",
    "MEMORY_LIMIT, 41, ,       "
  })
  void guessesAtATimeLimitThatNothingElseExplains(
      Verdict verdict, int days, String slows, Guess guess) throws Exception {
    Execution late = InMemory.execution(Ending.stopped(verdict, ""), "");
    TestFile seasons = TestFile.of(Family.FALLING, 1, 3, days, Family.OWN_WINDOW);
    TestFile test = new TestFile("", Optional.ofNullable(slows), seasons.cases());
    assertThat(present((input, limit) -> new GradedRun(input, late), test))
        .endsWith(guess == null ? "  explain\n" : "\n" + guess.words() + "\n");
  }

  @ParameterizedTest
  @CsvSource({"MEMORY_LIMIT, keeps adding", "OUTPUT_LIMIT, prints"})
  void guessesAnEndlessLoopAtAnyLimitOnTheSample(Verdict verdict, String loop) throws Exception {
    Execution stopped = InMemory.execution(Ending.stopped(verdict, ""), "");
    assertThat(present((input, limit) -> new GradedRun(input, stopped), Suite.tests().get(0)))
        .contains("\nA guess: check for an endless loop that " + loop);
  }

  @Test
  void guessesItAfterABadAllocToo() throws Exception {
    String errors = "terminate called after throwing an instance of 'std::bad_alloc'\n";
    Execution crash = new Execution(Ending.exit(134), Duration.ZERO, "", errors, 0);
    assertThat(present((input, limit) -> new GradedRun(input, crash), Suite.tests().get(0)))
        .contains("memory limit: ", "\nA guess: check for an endless loop");
  }

  @Test
  void stillGuessesBesideAdviceOnTheLanguage() throws Exception {
    advice = new Advice("", Optional.of("try PyPy"));
    Execution late = InMemory.execution(Ending.stopped(Verdict.TIME_LIMIT, "late"), "");
    TestFile test = TestFile.of(Family.FALLING, 1, 3, 5000, Family.OWN_WINDOW);
    assertThat(present((input, limit) -> new GradedRun(input, late), test))
        .contains("late; try PyPy\n", "A guess: check ", Guess.WORK_PER_DAY.words());
  }

  @Test
  void showsAndKeepsTheBestSoFarWhenInterrupted() {
    Solution solution = InMemory.of(Mistake.PHANTOM_WINDOW::solve).interruptedAfter(3);
    assertThatThrownBy(() -> present(solution, TEST)).isInstanceOf(InterruptedException.class);
    assertThat(out.toString(UTF_8)).contains("Your output:", "wrong answer: case 1");
    assertThat(kept).singleElement().matches(run -> run.input.cases.size() == 1);
  }

  @Test
  void theLineOfProgressCannotWrap() throws Exception {
    new Report(out, Report.Screen.TERMINAL).starting("test 1/2", TEST);
    assertThat(out.toString(UTF_8))
        .isEqualTo("\r\033[K\033[?7ltest 1/2: " + TEST.name() + "\033[?7h");
  }

  @Test
  void guessesNothingWhenAnExceptionNamesTheCause() throws Exception {
    String trace = "Exception in thread \"main\" java.lang.StackOverflowError\n";
    Execution crash = new Execution(Ending.exit(1), Duration.ZERO, "", trace, 0);
    Solution solution =
        (input, limit) ->
            input.cases.stream().anyMatch(season -> season.days > 50)
                ? new GradedRun(input, crash)
                : InMemory.of(Search::solve).attempt(input, limit);
    assertThat(present(solution, TEST))
        .contains("; java.lang.StackOverflowError")
        .doesNotContain("Hint");
  }

  private String present(Solution solution, TestFile test, String... warnings) throws Exception {
    Duration limit = Duration.ofMinutes(1);
    Build build =
        new Build(
            typed.invocation(), advice, List.of(warnings), Optional.empty(), Optional.empty());
    FailureReport.Keeper keeper =
        failure -> {
          kept.add(failure);
          return new FailureReport.Saved(Optional.empty(), folder, Optional.empty(), "explain");
        };
    FailureReport report =
        new FailureReport(build, new Report(out, Report.Screen.FILE), Optional.of(keeper));
    GradedRun run = solution.attempt(new SolvedInput(test.cases().get()), limit);
    new Investigation(solution, limit, new Runner(folder), report)
        .explain(new Judge.Failure(test, run));
    return out.toString(UTF_8);
  }
}
