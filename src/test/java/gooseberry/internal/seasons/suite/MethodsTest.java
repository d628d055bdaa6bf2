package gooseberry.internal.seasons.suite;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Batch;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.families.SeasonBuilder;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.ContestFormat;
import gooseberry.testing.Campaign;
import gooseberry.testing.Inputs;
import gooseberry.testing.SuiteCases;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The suite's methods give what docs/suite.md and the recipes say of them. */
class MethodsTest {
  @Test
  void everyOrderHasOneRightPlan() {
    List<Case> seasons = SuiteCases.named("every order");
    assertThat(seasons).hasSizeGreaterThan(30_000);
    assertThat(seasons.stream().filter(season -> !needsEveryPurchase(season)).limit(1))
        .map(season -> Inputs.text(List.of(season)))
        .isEmpty();
  }

  /** The counts are where walks of five million steps end up. */
  @ParameterizedTest
  @CsvSource({"ORDINARY,2,16", "ORDINARY,3,383", "LAST_PREDECESSOR,2,29", "LAST_SUCCESSOR,3,221"})
  void theWalkFindsEveryRankingOfAFewRivals(Ranking.Kind kind, int rivals, int rankings) {
    assertThat(RankingWalk.explore(kind, rivals, 50_000, new Dice(1))).hasSize(rankings);
  }

  /**
   * Small numbers can leave a batch of happiness 1 rich enough, so not quite all are unique. Some
   * plans are meant to do as well without their last purchase.
   */
  @Test
  void decoysLeaveThePlantedPlanTheOnlyOptimum() {
    for (int days : new int[] {7, 20, 300}) {
      assertThat(Family.DECOYS.generate(1, 300, days, Family.OWN_WINDOW))
          .filteredOn(MethodsTest::needsEveryPurchase)
          .hasSizeGreaterThan(240);
    }
  }

  @Test
  void everyKindOfDecoyLeavesOneRightPlan() {
    assertThat(SuiteCases.named("every kind of decoy"))
        .hasSize(756)
        .allMatch(MethodsTest::needsEveryPurchase);
    assertThat(SuiteCases.named("every pair"))
        .hasSize(1134)
        .allMatch(MethodsTest::needsEveryPurchase);
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 300, 400, 450, 500, 1000, 1024})
  void aPlanBuysAndRunsOutOnEachSideOfABlocksEdge(int block) {
    Case season = SuiteCases.named("round days").get(0);
    int[] plan = Search.solve(season).purchases;
    int[] edge = {block - 2, block - 1, 0, 1};
    assertThat(Arrays.stream(plan).map(day -> (day - 1) % block).toArray()).contains(edge);
    assertThat(Arrays.stream(plan).map(day -> season.runOut(day - 1) % block).toArray())
        .contains(edge);
  }

  @Test
  void theSecondBestRoadSharesNoPurchaseAndLosesOneADay() {
    List<Case> roads = SuiteCases.named("roads");
    for (Case season : roads.subList(0, Campaign.size(10, roads.size()))) {
      Answer best = Search.solve(season);
      Answer second = Search.solve(spoilt(season, best.purchases[best.purchases.length / 2]));
      assertThat(second.joy).isEqualTo(best.joy - season.window);
      assertThat(Arrays.copyOf(second.purchases, second.purchases.length - 2))
          .doesNotContain(best.purchases);
    }
  }

  @Test
  void theLongestInputNeedsItsLastNumber() throws IOException {
    List<Case> input = SuiteCases.named("longest text");
    assertThat(ContestFormat.input(input))
        .hasSize("1\n200000 100000\n".length() + 200_000 * (7 + 11));
    assertThat(Search.solve(spoilt(input.get(0), 200_000)).joy)
        .isLessThan(Search.solve(input.get(0)).joy);
  }

  @Test
  void theLongestOutputBuysOnEveryDay() throws IOException {
    List<Case> input = SuiteCases.named("one long case, then 9999 of 1");
    assertThat(ContestFormat.output(input.stream().map(Search::solve).toList()))
        .hasSizeGreaterThan(1_368_000);
  }

  @ParameterizedTest
  @EnumSource(
      names = "(CROWD|UNBEATEN|LADDER|LAST|LARGEST_SHARES|WIDEST|ROUND).*|.{3,5}CESSORS.*",
      mode = EnumSource.Mode.MATCH_ANY)
  void aPlantedTestHasOneRightPlan(LargeTest large) {
    for (TestFile test : large.atFullLength()) {
      assertThat(needsEveryPurchase(test.cases().get().get(0))).as(test.name()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "CROWD.*|UNBEATEN.*PREDECESSORS", mode = EnumSource.Mode.MATCH_ANY)
  void theRightBatchOfACrowdIsMiddlingByEveryMeasure(LargeTest large) {
    Case season = large.atFullLength().get(0).cases().get().get(0);
    Answer best = Search.solve(season);
    int count = best.purchases.length;
    Batch right = batch(season, best.purchases[count - 2] - 1);
    Batch before = count == 2 ? Batch.START : batch(season, best.purchases[count - 3] - 1);
    List<Batch> reached =
        IntStream.range(0, season.days)
            .mapToObj(day -> batch(season, day))
            .filter(rival -> before.worthWith(rival, season.days, season.window) >= best.joy)
            .toList();
    List<ToLongFunction<Batch>> measures =
        List.of(
            Batch::day,
            Batch::runOut,
            Batch::happiness,
            rival -> (rival.runOut() - (season.days - season.window)) * rival.happiness(),
            rival -> rival.runOut() - rival.daysFor(best.joy));
    for (ToLongFunction<Batch> measure : measures) {
      long own = measure.applyAsLong(right);
      assertThat(reached.stream().mapToLong(measure).filter(other -> other < own).count())
          .isGreaterThan(2000);
      assertThat(reached.stream().mapToLong(measure).filter(other -> other > own).count())
          .isGreaterThan(2000);
    }
  }

  @Test
  void aNeededBatchCouldWaitFarPastTheSeason() {
    assertThat(SuiteCases.named("latest deadline"))
        .allMatch(season -> Search.solve(season).purchases[0] == season.window)
        .map(
            season ->
                season.runOut(season.window - 1)
                    + season.window
                    - batch(season, season.window - 1).daysFor(Search.solve(season).joy))
        .containsExactly(1L << 18, 299_998L);
  }

  @Test
  void theLastPurchaseGivesNearlyAllThatItCanAndNeedsAPredecessor() {
    assertThat(SuiteCases.named("largest last purchase"))
        .allMatch(MethodsTest::needsEveryPurchase)
        .map(season -> (season.days + 1L - Search.solve(season).purchases[1]) * season.happiness[0])
        .containsExactly(99_999_000_000_000L, 90_000_000_000_000L);
  }

  /**
   * Counts the days that the best batch so far lets through, and the live batches that they scan in
   * vain.
   */
  @ParameterizedTest
  @CsvSource({"misleading share,16000,25000", "misleading predecessor,21000,21000"})
  void anExpiredBestLetsManyDaysScanManyBatches(String name, int days, int batches) {
    Case season = SuiteCases.named(name).get(0);
    long joy = Search.solve(season).joy;
    for (long probe : new long[] {joy - joy / 1000, joy + joy / 1000}) {
      Batch expired = batch(season, 0);
      List<Batch> live =
          IntStream.range(1, season.window)
              .mapToObj(day -> batch(season, day))
              .filter(rival -> Batch.START.worthWith(rival, season.days, season.window) >= probe)
              .toList();
      List<Batch> misled =
          IntStream.range(
                  expired.runOut(), Math.min(season.days, expired.runOut() + season.window / 2))
              .mapToObj(day -> batch(season, day))
              .filter(next -> following(season, expired, next) >= probe)
              .filter(next -> expired.worthWith(next, season.days, season.window) < probe)
              .filter(
                  next ->
                      following(season, live.get(0), next) < probe
                          && following(season, live.get(live.size() - 1), next) < probe)
              .toList();
      assertThat(misled).hasSizeGreaterThanOrEqualTo(days);
      Batch last =
          new Batch(misled.get(misled.size() - 1).day(), season.days, SeasonBuilder.RICHEST);
      assertThat(live)
          .filteredOn(rival -> rival.worthWith(last, season.days, season.window) >= probe)
          .hasSizeGreaterThanOrEqualTo(batches);
    }
  }

  /** Returns the last window that holds the gap between two batches. */
  private static long following(Case season, Batch first, Batch next) {
    long shared = Math.max(0, first.runOut() - (season.days - season.window));
    return shared * first.happiness()
        + (season.window - (next.day() - first.runOut()) - shared) * next.happiness();
  }

  private static Batch batch(Case season, int day) {
    return new Batch(day, season.runOut(day), season.happiness[day]);
  }

  /** Returns whether the joy falls when any one batch of an optimal plan is spoilt. */
  private static boolean needsEveryPurchase(Case season) {
    Answer best = Search.solve(season);
    return Arrays.stream(best.purchases)
        .allMatch(day -> Search.solve(spoilt(season, day)).joy < best.joy);
  }

  private static Case spoilt(Case season, int purchase) {
    int[] happiness = season.happiness.clone();
    happiness[purchase - 1] = 1;
    return new Case(season.window, season.duration, happiness);
  }
}
