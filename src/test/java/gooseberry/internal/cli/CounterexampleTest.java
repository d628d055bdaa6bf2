package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.generate.Family;
import gooseberry.internal.generate.TestFile;
import gooseberry.internal.judge.InMemory;
import gooseberry.internal.judge.Outcome;
import gooseberry.internal.judge.Result;
import gooseberry.internal.judge.Solution;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CounterexampleTest {
  private static final TestFile TEST = TestFile.of(Family.LAST_WINDOW, 1, 3, 60, Family.OWN_WINDOW);

  @Test
  void wordsAHint() {
    assertThat(Counterexample.hint(Mistake.PHANTOM_WINDOW))
        .isEqualTo(
            "Hint: your answers match those of a solution that counts windows that reach past the"
                + " season's end. See docs/algorithm.md#2-the-end-of-season-trap\n");
  }

  @Test
  void saysThatASolutionVaries() throws Exception {
    long[] joy = {0};
    assertThat(present(InMemory.of(season -> new Answer(--joy[0], new int[] {1}))))
        .contains("is not deterministic")
        .doesNotContain("Hint:");
  }

  @Test
  void showsALongSeasonAsRunsAndWhereThePlansDiffer() throws Exception {
    Solution solution =
        InMemory.of(season -> season.days > 50 ? new Answer(0, new int[0]) : Search.solve(season));
    assertThat(present(solution))
        .contains("Input, as runs of value x days:", " x ", "Where the plans differ:")
        .doesNotContain("deterministic", "Hint:");
  }

  @Test
  void saysWhatATestThatTookTooLongExposes() throws Exception {
    Result late = new Result(Outcome.TIME_LIMIT, "slow", Optional.empty(), Duration.ZERO, "", "");
    assertThat(present((input, limit) -> new Trial(input, late)))
        .startsWith("This test is built to expose " + TEST.purpose() + ".\n");
  }

  private static String present(Solution solution) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = new Streams(Inputs.stream(""), out, new PrintStream(out, true, UTF_8), false);
    Duration limit = Duration.ofMinutes(1);
    new Counterexample(streams, new JudgeReport(streams), null)
        .present(solution, TEST, solution.attempt(TEST.cases().get(), limit), limit);
    return out.toString(UTF_8);
  }
}
