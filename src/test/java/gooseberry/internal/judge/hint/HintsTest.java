package gooseberry.internal.judge.hint;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.export.programs.Slip;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.shrink.Shrinker;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Campaign;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HintsTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          NO_GAPS             @ too low .* has a day without fruit
          FIRST_FIT           @ too low .* passes over a batch that is rich enough
          STARTS_ON_DAY_ONE   @ too low .* first purchase after day 1
          FREE_START          @ too high .* a first window that is too poor
          NO_LATE_PURCHASE    @ too low .* buys after the last window's first day
          FREE_END            @ ends with too long a gap
          PHANTOM_WINDOW      @ too low .* two batches in the last window
          LATEST_AT_END       @ too low .* not the latest of those that can wait
          RICHEST_AT_END      @ too low .* (not the richest|two batches in the last window)
          LARGEST_SHARE_ONLY  @ too low .* a later one cannot wait
          TWO_PREDECESSORS    @ too low .* (not the latest|a later one cannot wait|not the richest)
          RICHEST_PREDECESSOR @ too low .* not the richest of those that can wait
          ONE_PREDECESSOR     @ too low .* not the latest to have run out
          FIRST_OF_THE_DAY    @ too low .* two batches that run out on the same day
          FLOAT_RATES         @ only where .* about 2\\^24
          NARROW_PRODUCTS     @ only where .* 2\\^.*\\n.* 32-bit
          LOOSE_PLAN          @ your joy is always right, but your plan is wrong
          """)
  void pointsToEachMistakeThatSmallSeasonsShow(Mistake mistake, String words) throws Exception {
    assertThat(hints(InMemory.of(mistake::solve), mistake.example().orElseThrow()))
        .containsPattern(words);
  }

  /** It has no bisection, and its last batch must last to the end. */
  @Test
  void pointsToAMistakeInAnotherWayOfWritingIt() throws Exception {
    assertThat(
            hints(InMemory.of(HintsTest::byPairs), Mistake.PHANTOM_WINDOW.example().orElseThrow()))
        .containsPattern("too low .* two batches in the last window");
  }

  @ParameterizedTest
  @CsvSource({"1000000000,10^9", "2147483647,2^31", "100000000000000,10^14"})
  void namesACeilingAtAnyHeight(long ceiling, String limit) throws Exception {
    InMemory capped = changed(right -> new Answer(Math.min(ceiling, right.joy), right.purchases));
    Case rich = Family.RICHEST_DAYS.generate(1, 1, 120_000, 120_000).get(0);
    GradedRun failure = capped.attempt(List.of(rich));
    assertThat(Hints.from(new Evidence(capped, failure), failure, AMPLE))
        .singleElement()
        .asString()
        .contains("only where the best joy is", "about " + limit, "upper bound");
  }

  @Test
  void namesTheLengthFromWhichASolutionCrashes() throws Exception {
    InMemory small = InMemory.of(season -> Search.solve(season.days < 64 ? season : null));
    assertThat(hints(small, Family.RISING.generate(1, 1, 100, 3).get(0)))
        .contains("only where n is 64 or more, which is about 2^6", "sizes of arrays");
  }

  @Test
  void tellsWhatWouldMendAPlan() throws Exception {
    Case season = Inputs.season("2 1/1 1/1 1");
    assertThat(hints(withDays(days -> days.map(day -> day - 1)), season))
        .contains("your joy is always right", "with 1 added to its days");
    assertThat(hints(withDays(days -> days.map(day -> -day).sorted().map(day -> -day)), season))
        .contains("with its days sorted");
  }

  @ParameterizedTest
  @CsvSource({"-1,low", "1,high"})
  void saysThatAJoyIsOffByOne(int error, String direction) throws Exception {
    assertThat(
            hints(
                changed(right -> new Answer(right.joy + error, right.purchases)),
                Inputs.season("1 1/1/1")))
        .containsPattern("too " + direction + " on [\\d,]+ small seasons, each time by exactly 1");
  }

  @ParameterizedTest
  @EnumSource(names = {"STALE_DAY", "KEEPS_THE_LOWER_BOUND"})
  void saysThatACaseFailsOnlyAfterAnother(Slip slip) throws Exception {
    assertThat(hints(slip.solution(), Inputs.season("2 1/1 1/9 9"), Inputs.season("1 1/1/1")))
        .startsWith("you pass case 2 alone, and fail it after another");
  }

  @Test
  void saysNothingWhereTheFailuresShareNothing() throws Exception {
    Case season = Inputs.season("1 1/1/6");
    assertThat(hints(InMemory.of(any -> new Answer(2, new int[0])), season)).isEmpty();
    assertThat(
            hints(
                changed(
                    right ->
                        new Answer(
                            right.joy % 3 == 0 ? right.joy / 3 : right.joy, right.purchases)),
                season))
        .isEmpty();
  }

  @Test
  void copesWithAnyNumbersAndInventsNothing() throws Exception {
    Case season = Inputs.season("1 1/1/5");
    assertThat(
            hints(
                changed(right -> new Answer(right.joy + 2, new int[] {Integer.MIN_VALUE})), season))
        .isEmpty();
    for (long none : new long[] {0, -Long.MAX_VALUE}) {
      assertThat(
              hints(
                  changed(right -> right.joy % 5 == 0 ? new Answer(none, right.purchases) : right),
                  season))
          .isEmpty();
    }
  }

  @Test
  void blamesNoStateForACrashInAnEarlierCase() throws Exception {
    InMemory solution = InMemory.of(season -> Search.solve(season.days == 2 ? null : season));
    GradedRun failure =
        solution.attempt(List.of(Inputs.season("2 1/1 1/1 1"), Inputs.season("1 1/1/1")));
    assertThat(Hints.from(new Evidence(solution, failure), failure, AMPLE)).isEmpty();
  }

  @Test
  void saysNothingOnThinEvidence() throws Exception {
    Case only = Mistake.NO_GAPS.example().orElseThrow();
    InMemory once =
        InMemory.of(
            season ->
                Arrays.equals(season.happiness, only.happiness)
                    ? Mistake.NO_GAPS.solve(season)
                    : Search.solve(season));
    assertThat(hints(once, only)).isEmpty();
  }

  @Test
  void thePlansOfASeasonEndAtItsBestJoy() {
    Trait none = new Trait(Topic.PAIRS, "", pair -> false);
    for (Case season : Family.MIXED.generate(1, 2000, 12, Family.OWN_WINDOW)) {
      long best = Oracle.exhaustive(season);
      assertThat(new Plans(season, best, best).allHave(none)).isFalse();
      assertThat(new Plans(season, best + 1, best).allHave(none)).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void pointsToAHeadingOfTheEditorial(Topic topic) throws IOException {
    assertThat(Files.readAllLines(Path.of("docs/algorithm.md")))
        .filteredOn(line -> line.startsWith("## "))
        .map(line -> line.substring(3).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .contains(topic.after("").split("#", -1)[1]);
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

  private static InMemory withDays(UnaryOperator<IntStream> change) {
    return changed(
        right -> new Answer(right.joy, change.apply(Arrays.stream(right.purchases)).toArray()));
  }

  private static InMemory changed(UnaryOperator<Answer> change) {
    return InMemory.of(season -> change.apply(Search.solve(season)));
  }

  private static String hints(InMemory solution, Case... failed) throws Exception {
    GradedRun failure = solution.attempt(List.of(failed));
    assertThat(failure.verdict().shrinks()).isTrue();
    Evidence evidence = new Evidence(solution, failure);
    int[] runs = {0};
    Solution rationed =
        (input, limit) -> {
          if (++runs[0] > Campaign.size(20, Integer.MAX_VALUE) && input.cases.size() > 100) {
            throw new InterruptedException();
          }
          return evidence.attempt(input, limit);
        };
    Shrinker shrinker = new Shrinker(rationed, failure, AMPLE, AMPLE);
    try {
      shrinker.shrink();
    } catch (InterruptedException e) {
      // The brief campaign has seen enough.
    }
    return String.join("\n", Hints.from(evidence, shrinker.simplest(), AMPLE));
  }
}
