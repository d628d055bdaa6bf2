package gooseberry.internal.hint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import gooseberry.internal.generate.Family;
import gooseberry.internal.judge.InMemory;
import gooseberry.internal.judge.Outcome;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.mistakes.Slip;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
  private static final List<Case> EXAMPLES =
      Stream.of(Mistake.values()).flatMap(mistake -> mistake.example().stream()).toList();

  @ParameterizedTest
  @EnumSource(
      mode = EXCLUDE,
      names = {"LOW_CEILING", "SHALLOW_STACK", "SHORT_WAITS"})
  void namesEachMistakeThatSmallSeasonsShow(Mistake mistake) throws Exception {
    assertThat(hint(InMemory.of(mistake::solve), mistake.example().orElseThrow()))
        .contains(mistake);
  }

  /** It has no bisection, and its last batch must last to the end. */
  @Test
  void namesAMistakeInAnotherWayOfWritingIt() throws Exception {
    Case failed = Mistake.PHANTOM_WINDOW.example().orElseThrow();
    assertThat(hint(InMemory.of(HintsTest::byPairs), failed)).contains(Mistake.PHANTOM_WINDOW);
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000_000, Integer.MAX_VALUE, 100_000_000_000_000L})
  void namesACeilingAtAnyHeight(long ceiling) throws Exception {
    InMemory capped =
        InMemory.of(
            season -> {
              Answer right = Search.solve(season);
              return new Answer(Math.min(ceiling, right.joy), right.purchases);
            });
    Case rich = Family.RICHEST_DAYS.generate(1, 1, 100_001, 100_001).get(0);
    assertThat(hint(capped, rich)).contains(Mistake.LOW_CEILING);
  }

  /** Each fails where a known mistake does, and most give the same joy there. */
  @ParameterizedTest
  @EnumSource(
      names = {"LOOSE_SHARE", "LATEST_AND_RICHEST", "FLOAT_PRODUCTS", "BEST_BY_THREE_RULES"})
  void saysNothingOfAnUnknownSlip(Slip slip) throws Exception {
    assertNoHint(slip.solution());
  }

  @Test
  void saysNothingOfAConstantOrOfDaysCountedFromZero() throws Exception {
    assertNoHint(InMemory.of(season -> new Answer(2, new int[] {1})));
    assertNoHint(
        InMemory.of(
            season -> {
              Answer right = Search.solve(season);
              return new Answer(
                  right.joy, Arrays.stream(right.purchases).map(d -> d - 1).toArray());
            }));
  }

  @Test
  void saysNothingOfAMistakeMadeOnlyInSomeSeasons() throws Exception {
    assertNoHint(
        InMemory.of(
            season -> season.days < 12 ? Mistake.NO_GAPS.solve(season) : Search.solve(season)));
  }

  @Test
  void saysNothingWithoutTime() throws Exception {
    InMemory solution = InMemory.of(Mistake.NO_GAPS::solve);
    Trial failure = solution.attempt(List.of(Mistake.NO_GAPS.example().orElseThrow()));
    assertThat(Hints.recognize(solution, failure, failure, Duration.ofMillis(-1))).isEmpty();
  }

  /** Values every pair by the formula for mid-season, and prints no plan. */
  private static Answer byPairs(Case season) {
    long[] best = new long[season.days];
    long joy = 0;
    for (int day = 0; day < season.days; day++) {
      long gives = season.happiness[day];
      best[day] = (season.window - day) * gives;
      for (int batch = 0; batch < day; batch++) {
        int gap = day - season.runOut(batch);
        long worth = (season.window - gap) * Math.min(gives, season.happiness[batch]);
        best[day] = gap < 0 ? best[day] : Math.max(best[day], Math.min(best[batch], worth));
      }
      joy = season.runOut(day) == season.days ? Math.max(joy, best[day]) : joy;
    }
    return new Answer(joy, new int[0]);
  }

  private static void assertNoHint(InMemory solution) throws Exception {
    int failures = 0;
    for (Case season :
        Stream.concat(EXAMPLES.stream(), Family.DEEP_LAST_WINDOW.stream(1, 30, 0).limit(5))
            .toList()) {
      if (solution.attempt(List.of(season)).result().outcome() != Outcome.ACCEPTED) {
        assertThat(hint(solution, season)).isEmpty();
        failures++;
      }
    }
    assertThat(failures).isPositive();
  }

  private static Optional<Mistake> hint(InMemory solution, Case failed) throws Exception {
    Trial failure = solution.attempt(List.of(failed));
    assertThat(failure.result().outcome()).isEqualTo(Outcome.WRONG_ANSWER);
    return Hints.recognize(solution, failure, failure, Duration.ofMinutes(10));
  }
}
