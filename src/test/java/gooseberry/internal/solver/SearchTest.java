package gooseberry.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.EverySeason;
import gooseberry.testing.Campaign;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
  @Test
  void solvesTheSample() throws IOException {
    assertThat(Inputs.sample())
        .map(season -> Search.solve(season).joy)
        .containsExactly(4L, 5L, 22L, 10L, 24L, 8L, 8L, 16L, 4L, 6L);
  }

  @ParameterizedTest
  @CsvSource({"1,1,6", "2,1,6", "3,1,5", "4,1,3", "5,2,3", "6,4,2"})
  void agreesWithTryingEveryPlanOnEverySmallSeason(int days, int shortestWindow, int richest) {
    for (Case season :
        EverySeason.ofDays(days, days).withWindowFrom(shortestWindow).givingUpTo(richest)) {
      assertSolves(season, Oracle.exhaustive(season));
    }
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTryingEveryPlanOnRandomSeasons(Family family) {
    for (int days = 1; days <= 13; days++) {
      for (int window = 1; window <= days; window++) {
        for (Case season :
            family.generate(days, 4 * window + (family.usualCases > 1 ? 60 : 0), days, window)) {
          long joy = Oracle.exhaustive(season);
          assertThat(Oracle.byPairs(season)).isEqualTo(joy);
          assertSolves(season, joy);
        }
      }
    }
  }

  /** These lengths cross blocks, outbid kept bookings and start the descent. */
  @ParameterizedTest
  @EnumSource
  void agreesWithThePairwiseMethodOnMidSizedSeasons(Family family) {
    Random random = new Random(family.label().hashCode());
    for (int round = 0; round < (family.usualCases > 1 ? 10 : 1) * Campaign.size(10, 30); round++) {
      int days =
          round % 3 == 0
              ? 64 * (1 + random.nextInt(12)) + random.nextInt(3) - 1
              : 14 + random.nextInt(900);
      int window = 1 + random.nextInt(Math.min(days, days < 200 ? days : 2 << random.nextInt(6)));
      Case season = family.generate(round, 1, days, window).get(0);
      assertSolves(season, Oracle.byPairs(season));
    }
  }

  @Test
  void takesDurationsBeyondTheSeason() {
    Random random = new Random(1);
    for (Case season : Family.MIXED.generate(1, 300, 150, Family.OWN_WINDOW)) {
      Arrays.setAll(
          season.duration,
          day ->
              random.nextInt(8) == 0
                  ? Integer.MAX_VALUE - random.nextInt(3)
                  : season.duration[day]);
      assertSolves(season, Oracle.byPairs(season));
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsItsPropertiesAtFullSize(Family family) {
    Case season = family.generate(1, 1, Limits.CONTEST_DAYS, Family.OWN_WINDOW).get(0);
    Answer answer = Search.solve(season);
    assertThat(Oracle.joy(season, answer.purchases)).isEqualTo(answer.joy);
    assertThat(new Search(season).run(1, 0).joy).as("with no descent").isEqualTo(answer.joy);

    int[] poorer = Arrays.stream(season.happiness).map(b -> (b + 6) / 7).toArray();
    int[] scaled = Arrays.stream(poorer).map(b -> 6 * b).toArray();
    long poorerJoy = Search.solve(new Case(season.window, season.duration, poorer)).joy;
    assertThat(Search.solve(new Case(season.window, season.duration, scaled)).joy)
        .isEqualTo(6 * poorerJoy);
    assertThat(answer.joy).isBetween(poorerJoy, 7 * poorerJoy);
  }

  @Test
  void reachesTheGreatestJoyOfTheContest() {
    Case season =
        Family.RICHEST_DAYS.generate(1, 1, Limits.CONTEST_DAYS, Limits.CONTEST_DAYS).get(0);
    assertThat(Search.solve(season).joy).isEqualTo(200_000_000_000_000L);
  }

  /** In sweeps, counted and not timed. The last four are the worst that hunts have found. */
  @ParameterizedTest
  @CsvSource({
    "SHORT_BATCHES,1,1,0.8",
    "SHORT_BATCHES,1,30,0.6",
    "SHORT_BATCHES,1,3000,1.6",
    "SHORT_BATCHES,1,50000,1.25",
    "LONG_BATCHES,1,1000,0.04",
    "EQUAL_DURATIONS,1,100,0.95",
    "NEAR_EQUAL,1,30,1.25",
    "FALLING,1,100,0.025",
    "FALLING,1,3000,0.6",
    "FALLING,1,50000,8.5",
    "RISING,1,100,0.01",
    "LOG_UNIFORM,1,100,0.32",
    "RARE_RICH,1,300,0.8",
    "SLOW_SEARCH,1,24000,2.1",
    "PATCHWORK,1314,0,14",
    "PATCHWORK,87,0,14",
    "DECOYS,722,0,22",
    "DECOYS,816,0,21"
  })
  void staysWithinItsKnownWork(Family family, long seed, int window, double sweeps) {
    Case season = family.generate(seed, 1, Limits.CONTEST_DAYS, window).get(0);
    assertThat(Hunt.sweeps(season)).isBetween(sweeps / 2, sweeps);
  }

  /**
   * In the first, cheap failures invite creeping down; in the second, samples gain almost nothing.
   */
  @ParameterizedTest
  @CsvSource({"94,5", "120,10"})
  void probesDoNotCreep(long seed, double sweeps) {
    Case season =
        Family.DECOYS
            .generate(seed, 1, Campaign.size(1_000_000, 10_000_000), Family.OWN_WINDOW)
            .get(0);
    assertThat(Hunt.sweeps(season)).isLessThan(sweeps);
  }

  /** Only a season of a thousand days or more has enough blocks to be probed at sampled values. */
  @Test
  void agreesWithThePairwiseMethodWhereItSamples() {
    for (Case season : Family.DECOYS.generate(1, Campaign.size(40, 150), 2500, 12)) {
      assertSolves(season, Oracle.byPairs(season));
    }
    for (Case season : Family.DECOYS.generate(1, Campaign.size(1, 6), 1300, 500)) {
      assertSolves(season, Oracle.byPairs(season));
    }
  }

  /** Takes every path: as shipped, a descent with the shortest stretches, and no descent. */
  private static void assertSolves(Case season, long joy) {
    List<Answer> answers =
        List.of(
            Search.solve(season),
            new Search(season).run(1, season.days),
            new Search(season).run(1, 0));
    for (Answer answer : answers) {
      if (answer.joy != joy || Oracle.joy(season, answer.purchases) != joy) {
        throw new AssertionError(
            "expected "
                + joy
                + ", got "
                + answer.joy
                + " by "
                + Arrays.toString(answer.purchases)
                + " on\n"
                + Inputs.text(List.of(season)));
      }
    }
  }
}
