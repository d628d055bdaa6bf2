package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.solver.Search;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureReportTest {
  private static final TestFile TEST = TestFile.of(Family.LAST_WINDOW, 1, 3, 60, Family.OWN_WINDOW);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<GradedRun> kept = new ArrayList<>();

  @Test
  void wordsAHint() throws Exception {
    assertThat(present(InMemory.of(Mistake.PHANTOM_WINDOW::solve), TEST, ""))
        .containsPattern(
            "\nHint: your joy is too low on [\\d,]+ small seasons. In each, .* two batches in the last"
                + " window. .*\n  A guess: .* See docs/algorithm.md#2-the-end-of-season-trap\n$")
        .doesNotContain("deterministic", "compiler");
  }

  @Test
  void saysThatASolutionVaries() throws Exception {
    long[] joy = {0};
    assertThat(present(InMemory.of(season -> new Answer(--joy[0] / 3, new int[] {1})), TEST, ""))
        .contains("is not deterministic")
        .doesNotContain("Hint:");
  }

  @Test
  void showsALongSeasonAsRunsAndWhereThePlansDiffer() throws Exception {
    Solution solution =
        InMemory.of(season -> season.days > 50 ? new Answer(0, new int[0]) : Search.solve(season));
    assertThat(present(solution, TEST, "a.cpp:1:2: warning: x"))
        .contains("Input, as runs of value x days:", " x ", "Where the plans differ:")
        .contains("undefined behaviour:\n  a.cpp:1:2: warning: x\n", "only where n is 51 or more")
        .doesNotContain("deterministic");
  }

  @ParameterizedTest
  @CsvSource({"TIME_LIMIT,a scan,true", "TIME_LIMIT,'',false", "MEMORY_LIMIT,a scan,false"})
  void saysOnlyWhatBearsOnALimit(Verdict verdict, String slows, boolean bears) throws Exception {
    Execution late = new Execution(verdict, "", Duration.ZERO, "", "");
    TestFile test = new TestFile("", slows, TEST.cases());
    assertThat(present((input, limit) -> new GradedRun(input, late), test, ""))
        .startsWith(
            "This test has t = 3, and n up to 60.\n"
                + (bears ? "It is built to slow down a scan.\n\n" : "\n"));
  }

  @Test
  void showsAndKeepsTheBestSoFarWhenInterrupted() {
    Solution solution = InMemory.of(Mistake.PHANTOM_WINDOW::solve).interruptedAfter(3);
    assertThatThrownBy(() -> present(solution, TEST, "")).isInstanceOf(InterruptedException.class);
    assertThat(out.toString(UTF_8)).contains("Your output:", "wrong answer: case 1");
    assertThat(kept).singleElement().matches(run -> run.input.cases.size() == 1);
  }

  @Test
  void theLineOfProgressCannotWrap() throws Exception {
    new Report(out, true, false).starting("test 1/2", TEST);
    assertThat(out.toString(UTF_8))
        .isEqualTo("\r\033[K\033[?7ltest 1/2: " + TEST.name() + "\033[?7h");
  }

  private String present(Solution solution, TestFile test, String warnings) throws Exception {
    Duration limit = Duration.ofMinutes(1);
    new FailureReport(warnings, new Report(out, false, false), kept::add)
        .present(
            solution, limit, test, solution.attempt(new SolvedInput(test.cases().get()), limit));
    return out.toString(UTF_8);
  }
}
