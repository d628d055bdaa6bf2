package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Decoys;
import gooseberry.internal.seasons.families.Decoys.Offer;
import gooseberry.internal.seasons.families.Decoys.Timing;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.PlantedPlan;
import gooseberry.internal.seasons.families.PlantedPlan.Step;
import gooseberry.internal.seasons.families.SeasonBuilder;
import gooseberry.internal.seasons.suite.LargeTest.Recipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Seasons in which something that a solution holds is as large as it can be, and decides the joy.
 * Each takes its length, of 60 days or more, and most the place of the needed batch among its
 * rivals: from 0 for the first to 1 for the last.
 */
final class Extremes {
  /** Between them, multiples of the block sizes that people choose. */
  private static final List<Integer> BLOCKS = List.of(1024, 1000, 1200, 900);

  private Extremes() {}

  /** A first purchase among rivals on every side of it, by every measure. */
  static Case crowdAtTheStart(int days, double place, Dice dice) {
    int window = days / 3;
    int gap = window / 4 + (int) (place * window / 6);
    return planted(
        new SeasonBuilder(days, window, dice),
        Decoys.CROWD,
        new Step(window / 4, days - window - gap, 0.5),
        new Step(days - window, days, 0));
  }

  /** The same for a purchase between two others. */
  static Case crowdInTheMiddle(int days, double place, Dice dice) {
    int window = days / 5;
    int gap = window / 4 + (int) (place * window / 6);
    int last = days - window - window / 2;
    return planted(
        new SeasonBuilder(days, window, dice),
        Decoys.CROWD,
        new Step(0, window, 0.4),
        new Step(window + window / 4, last - gap, 0.5),
        new Step(last, days, 0));
  }

  /** The same for the last purchase but one, which has a share of the last window. */
  static Case crowdAtTheEnd(int days, double place, Dice dice) {
    int window = 2 * days / 5;
    int shared = window / 5 + (int) (place * window / 8);
    return planted(
        new SeasonBuilder(days, window, dice),
        Decoys.CROWD,
        new Step(window / 4, days - window + shared, 0.3),
        new Step(days - window / 4, days, 0));
  }

  /**
   * The same with a share that has just passed 2^45, 2^46 or 2^47, at the contest's size. Its
   * rivals have not, so a key with too few bits for it puts them ahead.
   */
  static Case largestShares(int days, double place, Dice dice) {
    long share = (1L << (45 + Math.round(2 * place))) / Limits.CONTEST_DAYS * days;
    int shared = (int) (share / (RICHEST / 20 * 19));
    int gap = (days - shared) / 6;
    SeasonBuilder season = new SeasonBuilder(days, shared + 2 * gap, dice);
    List<Step> steps = List.of(new Step(gap, days - 2 * gap, 0.5), new Step(days - gap, days, 0));
    new PlantedPlan(season, steps, (int) Math.min(RICHEST, share / shared + 10))
        .surround(step -> Decoys.CROWD);
    return season.toCase();
  }

  /**
   * A window's worth of nested batches, all reached. Those after the needed one stop waiting before
   * the last purchase: all at once if they are as rich as they may be, or else one by one.
   */
  static Recipe predecessors(boolean inLastWindow, Offer offer) {
    return (days, place, dice) -> {
      boolean atOnce = offer == Offer.RICHEST;
      int window = days / (inLastWindow ? 3 : 4);
      int lastDays = !inLastWindow ? window : atOnce ? 1 : window / 4;
      int gap =
          margin(days)
              + (int) ((1 - place) * (window - 1 - margin(days) - (inLastWindow ? lastDays : 0)));
      return planted(
          new SeasonBuilder(days, window, dice),
          Decoys.of(Timing.NESTED, offer),
          new Step(atOnce ? gap - margin(days) : gap / 2, days - lastDays - gap, 0),
          new Step(days - lastDays, days, 0));
    };
  }

  /**
   * The same where they stop waiting one by one, but nothing worth buying is sold meanwhile. A
   * solution that skips such days must drop them all in one step.
   */
  static Recipe afterALull(boolean inLastWindow) {
    return (days, place, dice) -> {
      Case busy = predecessors(inLastWindow, Offer.FALLING_BY_RUN_OUT).build(days, place, dice);
      int lastPurchase = days - (inLastWindow ? busy.window / 4 : busy.window);
      Arrays.fill(busy.happiness, busy.window, lastPurchase, 1);
      return busy;
    };
  }

  /** The mirror image: a window's worth of nested batches, all of which lead to the end. */
  static Recipe successors(Offer offer) {
    return (days, place, dice) -> {
      int window = days / 5;
      int gap = margin(days) + (int) (place * (window - 1 - margin(days)));
      return planted(
          new SeasonBuilder(days, window, dice),
          Decoys.of(Timing.NESTED, offer),
          new Step(0, window, 0),
          new Step(
              window + gap,
              days - window - (offer == Offer.RICHEST ? gap - margin(days) : gap / 2),
              0),
          new Step(days - window, days, 0));
    };
  }

  /** Half the season's batches vie to be the last purchase, after a gap of up to as many days. */
  static Recipe lastPurchases(Offer offer) {
    return (days, place, dice) -> {
      int window = days / 2 + 1;
      return planted(
          new SeasonBuilder(days, window, dice),
          Decoys.of(Timing.ENDLESS, offer),
          new Step(0, window, 0),
          new Step(window + (int) (place * (days - window - 1)), days, 0));
    };
  }

  /**
   * Two batches, one of them so rich that its partner could be anywhere in half the season.
   *
   * @param firstIsRich whether it is a successor that is looked for, or else a predecessor
   * @param shared the days of the last window that the first batch covers
   */
  static Recipe widestSearch(boolean firstIsRich, int shared) {
    return (days, place, dice) -> {
      int window = days / 2;
      int runOut = days - window + shared;
      return planted(
          new SeasonBuilder(days, window, dice),
          Decoys.NONE,
          new Step(0, runOut, firstIsRich ? 0.99 : 0),
          new Step(runOut + (int) (place * (days - runOut - 1)), days, firstIsRich ? 0 : 0.99));
    };
  }

  /**
   * A plan that buys and runs out on the days around round numbers, where blocks, words and levels
   * meet. Each partner has whole blocks to search on both sides of it, and rivals that a ring would
   * take for it.
   */
  static Case roundDays(int days, Dice dice) {
    int window = 4 + days / 64;
    List<Step> steps = new ArrayList<>();
    for (int free = 0; free < days; ) {
      int turn = steps.size();
      int unit = Math.min(window / 2, BLOCKS.get(turn / 4 % BLOCKS.size()));
      int day = Math.min(days - 1, nextRound(free + window / 3, unit, turn % 4 - 2));
      free = nextRound(day + window, unit, turn % 4 - 2);
      free = free > days - window ? days : free;
      steps.add(new Step(day, free, turn == 0 ? 0 : 0.9));
    }
    return planted(
        new SeasonBuilder(days, window, dice),
        Decoys.of(Timing.ALIASED, Offer.RICHEST),
        steps.toArray(Step[]::new));
  }

  /** Returns the first day from {@code earliest} on that lies so far past a multiple of a unit. */
  private static int nextRound(int earliest, int unit, int offset) {
    return earliest + Math.floorMod(offset - earliest, unit);
  }

  /**
   * The mirror image of a large share: the last purchase gives the last window nearly all that it
   * can, and still needs a predecessor. At place 0 the window is just over half the season.
   */
  static Case largestLastPurchase(int days, double place, Dice dice) {
    int window = days / 2 + 1 + (int) (place * (days / 20 - 1));
    return new SeasonBuilder(days, window, dice).giving(day -> RICHEST).toCase();
  }

  /**
   * A needed batch runs out a day before the end, and could wait for almost a window more: at the
   * contest's size until day 2^18 at place 0, and until day 3n / 2, the latest possible, at place
   * 1.
   */
  static Case latestDeadline(int days, double place, Dice dice) {
    int window = place < 1 ? Math.min(days / 2, (1 << 18) / 3 + 1) : days / 2;
    SeasonBuilder season = new SeasonBuilder(2 * window, window, dice).lasting(day -> days);
    season.batch(window - 1, window, RICHEST);
    return season.toCase();
  }

  /** Every number has its greatest width, and the very last one is needed. */
  static Case longestText(int days, Dice dice) {
    return new SeasonBuilder(days, days / 2, dice)
        .lasting(day -> days - 1 - day)
        .giving(day -> RICHEST)
        .toCase();
  }

  /** Nearly every batch is reached and runs out on one day. One is richer than the rest, by 1. */
  static Case oneRunOut(int days, double place, Dice dice) {
    int window = 2 + days / 500;
    int last = days - window;
    int runOut = last - 1;
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    int sold = runOut - window;
    for (int day = 0; day <= sold; day++) {
      // A chain of rich batches reaches the others, and ends too early to lead on itself.
      boolean chain = day % window == 0 && day + window <= sold;
      season.batch(day, chain ? window : runOut - day, chain ? RICHEST : RICHEST / 1000);
    }
    int needed = Math.min(sold, 1 + (int) (place * sold) / window * window);
    season.batch(needed, runOut - needed, RICHEST / 1000 + 1);
    season.batch(last, window, RICHEST);
    return season.toCase();
  }

  /** Every batch is reached and can wait, so none is ever dropped. Ten poor days set the joy. */
  static Case nothingDropped(int days, double place, Dice dice) {
    int poor = (int) (place * (days - 10));
    return new SeasonBuilder(days, 3, dice)
        .giving(day -> day >= poor && day < poor + 10 ? dice.between(2, 9) : RICHEST)
        .toCase();
  }

  /**
   * One window, the whole season, with every number at its limit. Up to the best day, each beats
   * the one before.
   */
  static Case oneWindow(int days, double place, Dice dice) {
    int best = (int) (place * (days - 1));
    long joy = (long) (days - best) * RICHEST;
    return new SeasonBuilder(days, days, dice)
        .giving(
            day ->
                day < best ? (joy - 1 - joy / (2L * days) * (best - day)) / (days - day) : RICHEST)
        .toCase();
  }

  /**
   * The most probes that an input can ask for, so that a narrow version stamp wraps. A hundred ever
   * shorter seasons each leave bookings behind. Then, every ninety cases, comes a season that books
   * nothing, and whose joy any old booking would raise.
   */
  static List<Case> mostProbes(Dice dice) {
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < Limits.CONTEST_CASES; i++) {
      SeasonBuilder season =
          new SeasonBuilder(i < 100 ? 1000 - 10 * i : i % 90 == 0 ? 1000 : 3, 2, dice);
      int top = RICHEST - dice.between(0, RICHEST / 2);
      season.giving(day -> day < 2 ? top / 100 : top);
      cases.add((i < 100 ? season : season.lasting(day -> season.days)).toCase());
    }
    return cases;
  }

  /** Returns how much shorter one gap must be for a batch that just fails the other to pass. */
  private static int margin(int days) {
    return 2 + days / 10_000;
  }

  private static Case planted(SeasonBuilder season, Decoys decoys, Step... steps) {
    // A purchase on day 0 only leads the way.
    return PlantedPlan.of(
        season, List.of(steps[0].runOut() == season.window ? Decoys.NONE : decoys, decoys), steps);
  }
}
