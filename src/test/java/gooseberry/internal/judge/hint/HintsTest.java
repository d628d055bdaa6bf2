package gooseberry.internal.judge.hint;

import static gooseberry.internal.judge.hint.Trial.changed;
import static gooseberry.internal.judge.hint.Trial.hints;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.export.programs.Slip;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.Manual;
import gooseberry.testing.Oracle;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);
  private static final String GUESS = "docs/algorithm.md";

  @Full
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          NO_GAPS             @ GAPS          @ after 1 day without fruit
          FIRST_FIT           @ NEXT_BATCH    @ passes over day 1
          STARTS_ON_DAY_ONE   @ START         @ buys nothing before day 2
          FREE_START          @ START         @ the first window: 1 day without fruit
          NO_LATE_PURCHASE    @ END           @ after the last window (days 1-2) has begun
          FREE_END            @ END           @ the last window: 1 day of the batch of day 1, then
          PHANTOM_WINDOW      @ LAST_WINDOW   @ two batches in the last window (days 2-3)
          LATEST_AT_END       @ LAST_CHOICE   @ buys on day 2 and next on day 6, though the batch of day 1 ends later
          RICHEST_AT_END      @ EARLIER_BATCH @ buys on day 1 and next on day 6, though the batch of day 2
          LARGEST_SHARE_ONLY  @ EARLIER_BATCH @ too poor to make up for the gap
          TWO_PREDECESSORS    @ LAST_CHOICE   @ and next on day
          RICHEST_PREDECESSOR @ EARLIER_BATCH @ buys on day 3 and next on day 5, though the batch of day 2
          ONE_PREDECESSOR     @ EARLIER_BATCH @ ends later
          FIRST_OF_THE_DAY    @ SAME_END      @ not the poorer one of day 1 that ends on the same day
          FLOAT_RATES         @ NUMBERS       @ when each b above 16,777,216 is lowered
          NARROW_PRODUCTS     @ NUMBERS       @ m times that is 2,147,483,649
          LOOSE_PLAN          @ RECORDING     @ is right. Your plan gives only
          """)
  void pointsToEachMistakeThatSmallSeasonsShow(Mistake mistake, Guess guess, String words)
      throws Exception {
    assertThat(hints(InMemory.of(mistake::solve), mistake.example().orElseThrow()))
        .contains(words, guess.words());
  }

  /** It has no bisection, and its last batch must last to the end. */
  @Test
  void pointsToAMistakeInAnotherWayOfWritingIt() throws Exception {
    InMemory solution = InMemory.of(HintsTest::byPairs);
    GradedRun failure = solution.attempt(List.of(Mistake.PHANTOM_WINDOW.example().orElseThrow()));
    assertThat(Trial.checkedHint(solution, failure, List.of()))
        .contains("two batches in the last window");
  }

  /** Its search ends at the greatest b, and its plan may by luck be a better one. */
  @Test
  void pointsToTheUpperBoundWhenAPlanBeatsItsJoy() throws Exception {
    InMemory low =
        InMemory.of(
            season -> {
              Answer right = Search.solve(season);
              long bound = IntStream.of(season.happiness).max().orElseThrow();
              return new Answer(Math.min(right.joy, bound), right.purchases);
            });
    assertThat(hints(low, Inputs.season("2 2/2 2/5 5"))).contains(Guess.UPPER_BOUND.words());
  }

  @Test
  void speaksOfNoGapInAPlanThatHasNone() throws Exception {
    InMemory generous = changed(right -> new Answer(2 * right.joy, right.purchases));
    assertThat(hints(generous, Inputs.season("2 1/1 1/2 1")))
        .contains("one of its windows: 1 day of the batch of day 1. In a run");
  }

  @Test
  void tellsWhatWouldMendAPlan() throws Exception {
    Case season = Inputs.season("2 1/1 1/1 1");
    assertThat(hints(withDays(days -> days.map(day -> day - 1)), season))
        .contains("with 1 added to each day");
    assertThat(hints(withDays(days -> days.map(day -> -day).sorted().map(day -> -day)), season))
        .contains("with its days sorted");
  }

  /** The smallest failure has too low a joy, and only other seasons show why. */
  @Test
  void pointsToBatchesThatEndADayEarly() throws Exception {
    InMemory early =
        InMemory.of(
            season -> {
              int[] shorter = IntStream.of(season.duration).map(days -> days - 1).toArray();
              boolean isLegal = IntStream.of(shorter).allMatch(days -> days >= season.window);
              return isLegal
                  ? Search.solve(new Case(season.window, shorter, season.happiness))
                  : new Answer(0, new int[0]);
            });
    assertThat(hints(early, Inputs.season("1 1/1/1")))
        .contains("you bought while a day of fruit was left.", Guess.NEXT_DAY.words());
  }

  @Test
  void pointsToPurchasesThatDoNotWaitForTheBatchBefore() throws Exception {
    assertThat(hintOnBuying(1, 2)).contains(Guess.EATEN_UP.words());
    assertThat(hintOnBuying(2, 1)).doesNotContain(GUESS);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void saysThatAJoyIsOffByOne(int error) throws Exception {
    assertThat(
            hints(
                changed(right -> new Answer(right.joy + error, right.purchases)),
                Inputs.season("1 1/1/1")))
        .contains("off by exactly 1", Guess.BOUNDS.words());
  }

  @ParameterizedTest
  @EnumSource(names = {"STALE_DAY", "KEEPS_THE_LOWER_BOUND"})
  void saysThatACaseFailsOnlyAfterAnother(Slip slip) throws Exception {
    assertThat(hints(slip.solution(), Inputs.season("2 1/1 1/9 9"), Inputs.season("1 1/1/1")))
        .startsWith("you pass case 2 alone, and fail it after what comes before it");
  }

  @Test
  void blamesNoSizeWhenAPlanRunsIntoTheNextJoy() throws Exception {
    Solution oneLine =
        (input, limit) -> {
          String output = InMemory.of(Search::solve).attempt(input, limit).execution.output();
          String joined = output.replaceAll(" (?=\\d+ \\d+\n)", "");
          return new GradedRun(input, InMemory.execution(Ending.exit(0), joined));
        };
    List<Case> cases = List.of(Inputs.season("1 1/1/1000000"), Inputs.season("1 1/1/1"));
    GradedRun failure = oneLine.attempt(new SolvedInput(cases), AMPLE);
    assertThat(Trial.checkedHint(oneLine, failure, List.of()))
        .startsWith("you pass case 1 when the input ends with it, and fail it when more follows.")
        .endsWith(Guess.LINE_BREAK.words());
  }

  @Test
  void guessesNothingWhereTheFailuresShareNothing() throws Exception {
    Case season = Inputs.season("1 1/1/6");
    assertThat(hints(InMemory.of(any -> new Answer(2, new int[0])), season)).doesNotContain(GUESS);
    assertThat(
            hints(
                changed(
                    right ->
                        new Answer(
                            right.joy % 3 == 0 ? right.joy / 3 : right.joy,
                            right.joy % 3 == 0 ? new int[0] : right.purchases)),
                season))
        .doesNotContain(GUESS);
  }

  @Test
  void copesWithAnyNumbersAndInventsNothing() throws Exception {
    Case season = Inputs.season("1 1/1/5");
    assertThat(
            hints(
                changed(right -> new Answer(right.joy + 2, new int[] {Integer.MIN_VALUE})), season))
        .doesNotContain(GUESS);
    for (long none : new long[] {0, -Long.MAX_VALUE}) {
      assertThat(
              hints(
                  changed(right -> right.joy % 5 == 0 ? new Answer(none, right.purchases) : right),
                  season))
          .doesNotContain(GUESS);
    }
  }

  @Test
  void blamesNoStateForACrashInAnEarlierCase() throws Exception {
    InMemory solution = InMemory.of(season -> Search.solve(season.days == 2 ? null : season));
    GradedRun failure =
        solution.attempt(List.of(Inputs.season("2 1/1 1/1 1"), Inputs.season("1 1/1/1")));
    assertThat(new Hints(solution, AMPLE).on(failure, List.of())).isNotPresent();
  }

  @Test
  void showsTheFirstWrongTurnAndGuessesNothingOnThinEvidence() throws Exception {
    Case only = Mistake.NO_GAPS.example().orElseThrow();
    InMemory once =
        InMemory.of(
            season ->
                Arrays.equals(season.happiness, only.happiness)
                    ? Mistake.NO_GAPS.solve(season)
                    : Search.solve(season));
    assertThat(hints(once, only))
        .contains("out of reach once you buy on day 1; a best plan buys on day 2 instead")
        .doesNotContain(GUESS);
  }

  @Test
  void thePlansOfASeasonEndAtItsBestJoy() {
    for (Case season : Family.MIXED.generate(1, 2000, 12, Family.OWN_WINDOW)) {
      long best = Oracle.exhaustive(season);
      assertThat(new GoodPlans(season, best).allLastingHave(step -> false)).isFalse();
      assertThat(new GoodPlans(season, best + 1).allLastingHave(step -> false)).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void pointsToAHeadingOfTheEditorial(Guess guess) throws IOException {
    assertThat(Manual.anchors(Path.of("docs/algorithm.md")))
        .contains(guess.words().split("#", -1)[1]);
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

  /** Returns the hint for a solution that buys on these days wherever m is 3 or more. */
  private static String hintOnBuying(int... days) throws Exception {
    InMemory solution =
        InMemory.of(season -> season.window < 3 ? Search.solve(season) : new Answer(99, days));
    GradedRun failure = solution.attempt(List.of(Inputs.season("3 3/3 3 3/1 1 1")));
    return Trial.checkedHint(solution, failure, List.of());
  }

  private static InMemory withDays(UnaryOperator<IntStream> change) {
    return changed(
        right -> new Answer(right.joy, change.apply(Arrays.stream(right.purchases)).toArray()));
  }
}
