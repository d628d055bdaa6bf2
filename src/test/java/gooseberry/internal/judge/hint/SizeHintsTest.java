package gooseberry.internal.judge.hint;

import static gooseberry.internal.judge.hint.Trial.changed;
import static gooseberry.internal.judge.hint.Trial.hints;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hints on a failure that comes of large numbers or of a long season. */
class SizeHintsTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);

  @ParameterizedTest
  @ValueSource(longs = {1_000_000_000, Integer.MAX_VALUE, 100_000_000_000_000L})
  void namesACeilingAtAnyHeight(long ceiling) throws Exception {
    InMemory capped = changed(right -> new Answer(Math.min(ceiling, right.joy), right.purchases));
    int[] happiness = new int[120_000];
    Arrays.fill(happiness, (int) (ceiling / happiness.length) + 1);
    int[] duration = new int[happiness.length];
    Arrays.fill(duration, duration.length);
    GradedRun failure = capped.attempt(List.of(new Case(duration.length, duration, happiness)));
    assertThat(Trial.checkedHint(capped, failure, List.of())).contains(Guess.NUMBERS.words());
  }

  /** The plan is a best one, so nothing but the joy tells of the mistake. */
  @ParameterizedTest
  @CsvSource({
    "1 1/1/1,                       65940632895489, true",
    "1 1/1/1,                       2147483648,     true",
    "3 3/3 3 3/500000001 1 1,       3000000000,     true",
    "3 3/3 3 3/1 1 1000000000,      3000000001,     true",
    "3 3/3 3 3/1 1 1000000000,      3000000000,     false",
    "1 1/1/1,                       2147483647,     false",
    "1 1/1/1,                       2,              false"
  })
  void guessesACutValueOnlyForAJoyPastEveryBoundAndPast32Bits(
      String season, long printed, boolean isCut) throws Exception {
    InMemory solution = changed(right -> new Answer(printed, right.purchases));
    GradedRun failure = solution.attempt(List.of(Inputs.season(season)));
    String hint = Trial.checkedHint(solution, failure, List.of());
    assertThat(hint.contains("too large for a 32-bit int")).as(hint).isEqualTo(isCut);
    assertThat(hint.contains("a value that is cut to 32 bits")).as(hint).isEqualTo(isCut);
  }

  @Test
  void mentionsBoxedIntegersAtALength() throws Exception {
    InMemory boxed =
        InMemory.of(season -> season.days > 128 ? new Answer(0, new int[0]) : Search.solve(season));
    GradedRun failure = boxed.attempt(Family.RISING.generate(1, 1, 129, 3));
    assertThat(Trial.checkedHint(boxed, failure, List.of())).contains("== between Integers");
  }

  @Test
  void namesTheLengthFromWhichASolutionCrashes() throws Exception {
    InMemory small = InMemory.of(season -> Search.solve(season.days < 64 ? season : null));
    assertThat(hints(small, Family.RISING.generate(1, 1, 100, 3).get(0)))
        .contains("the smallest failure found has n = 64.", "pass at n = 63.", Guess.ROOM.words());
  }

  @Test
  void blamesNoSizeForAMistakeThatOnlyNeedsALongSeason() throws Exception {
    InMemory solution =
        InMemory.of(
            season -> season.days < 64 ? Search.solve(season) : Mistake.NO_GAPS.solve(season));
    GradedRun failure = solution.attempt(Family.LONG_GAPS.generate(1, 1, 64, 20));
    assertThat(new Hints(solution, AMPLE).on(failure, List.of()).orElseThrow().guess()).isEmpty();
  }
}
