package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Batch;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.SeasonBuilder;
import gooseberry.internal.seasons.suite.LargeTest.Recipe;
import java.util.ArrayList;
import java.util.List;

/**
 * Inputs on which work that is usually small is as large as it can be. The joy is far from the
 * values that shape the work, so nearly every probe of a bisection pays in full.
 */
final class Costs {
  /** What lies between a day and the predecessor that it looks for. */
  enum Obstacle {
    /** Reached batches that can no longer wait. */
    EXPIRED,
    /** Batches that can all wait, but not for a day as poor as this. */
    WAITING,
    /** The same, and a later one that these days could follow, but that cannot wait. */
    MISLEADING
  }

  static final String FILTERED_SCAN = "a scan that rules days out by a best batch that has expired";

  private Costs() {}

  /**
   * One long season, then as many short ones as an input may hold. If those have one day, every day
   * is bought at the greatest happiness, which makes the longest output.
   */
  static List<Case> longThenShort(int shortDays, Dice dice) {
    int count = Limits.CONTEST_CASES - 1;
    int days = Limits.CONTEST_DAYS - count * shortDays;
    List<Case> cases = new ArrayList<>();
    int window = shortDays == 1 ? 1 : days / 2;
    cases.add(new SeasonBuilder(days, window, dice).giving(day -> RICHEST - day % 2).toCase());
    for (int i = 0; i < count; i++) {
      cases.add(
          new SeasonBuilder(shortDays, (shortDays + 1) / 2, dice)
              .givingBetween(shortDays == 1 ? RICHEST : RICHEST / 2, RICHEST)
              .toCase());
    }
    return cases;
  }

  /**
   * Every day is needed, and their happiness values share one bucket of a hash table. The table of
   * g++ has 20,753 buckets for this many keys.
   */
  static Case collisions(int days, Dice dice) {
    int buckets = 20_753;
    return new SeasonBuilder(days, 1, dice)
        .giving(day -> (RICHEST / buckets - day / 10L) * buckets)
        .toCase();
  }

  /**
   * Tens of thousands of days each look for a predecessor, past tens of thousands that fail.
   *
   * @param reversed whether time runs backwards, so that it is successors that are looked for
   */
  static Recipe longScans(Obstacle obstacle, boolean reversed) {
    return (days, place, dice) -> {
      int window = 2 * days / 9;
      int rivals = window / 2 - window / 50;
      long joy = (long) window * dice.between(RICHEST / 128, RICHEST / 100);
      int needed = (int) ((1 - place) * (rivals - 1));
      List<Batch> batches = new ArrayList<>();
      for (int day = 0; day < rivals; day++) {
        // Just rich enough to be reached, these nested batches all stop waiting around day 2m.
        long barely = joy / (window - day - window / 200);
        batches.add(
            new Batch(
                day,
                2 * window - day - window / 100,
                day == needed || obstacle != Obstacle.EXPIRED ? RICHEST : barely));
      }
      boolean misleads = obstacle == Obstacle.MISLEADING;
      if (misleads) {
        batches.set(0, new Batch(0, 2 * window, joy / (window - window / 200)));
      }
      for (int day = 2 * window; day < days - 2 * window; day++) {
        long tooPoor =
            misleads ? joy / (3 * window - day - window / 200) : joy / (3 * window - day) * 9 / 10;
        batches.add(
            new Batch(
                day,
                day + window,
                obstacle == Obstacle.EXPIRED || day == days - 2 * window - 1 ? RICHEST : tooPoor));
      }
      batches.add(new Batch(days - window - 1, days, joy / window));
      SeasonBuilder season = new SeasonBuilder(days, window, dice);
      for (Batch batch : batches) {
        season.sell(
            reversed
                ? new Batch(days - batch.runOut(), days - batch.day(), batch.happiness())
                : batch);
      }
      return season.toCase();
    };
  }

  /**
   * The largest share of the last window cannot wait. With it each of the last days would make the
   * joy, and with each of the many batches that can wait, it just fails. Amounts here are in
   * hundredths of a window of that first batch; the joy is 95.
   */
  static Case expiredShare(int days, Dice dice) {
    int window = days / 2;
    int rate = RICHEST / 64;
    long hundredth = (long) window * rate / 100;
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    season.batch(0, days - window * 45 / 100, rate);
    for (int day = 1; day <= window / 4; day++) {
      // Each share is a little larger than the one before, so that none can be pruned.
      int shared = day + window / 100;
      season.batch(day, days - window + shared - day, 52 * hundredth / shared + window / 3);
    }
    int fewest = window * 22 / 100;
    for (int left = fewest; left <= window * 38 / 100; left++) {
      season.batch(days - left, window, (left == fewest ? 86 : 83) * hundredth / 2 / left);
    }
    return season.toCase();
  }
}
