package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Batch;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.SeasonBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Inputs on which work that is usually small is as large as it can be. What makes a scan long holds
 * for all joys near the best, and so at most probes of a bisection. {@link Recipe} says how to read
 * the sketches.
 *
 * <p>A scan is a solution's search for the purchase before a day's batch. That batch is a seeker,
 * and the earlier batches that it could follow are its rivals. The right rival is the one that the
 * best plan buys. A misleader is a rival that looks best, but cannot wait until the seeker's day.
 */
final class SlowSeasons {
  /** What a scan for a predecessor has to pass. */
  enum Obstacle {
    /** Reached batches that can no longer wait. */
    EXPIRED,
    /** Batches that can all wait, but that the day is too poor to follow. */
    WAITING,
    /** Those, and a later batch that the day could follow, but that cannot wait. */
    MISLEADING
  }

  private static final int SHORT_CASES = Limits.CONTEST_CASES - 1;

  private SlowSeasons() {}

  /** A long season, then 9,999 of one day. Every day is bought: 1,368,000 bytes of output. */
  static List<Case> longThenOneDay(Dice dice) {
    int window = 1;
    List<Case> cases = new ArrayList<>();
    cases.add(nearlyEven(Limits.CONTEST_DAYS - SHORT_CASES, window, dice));
    for (int i = 0; i < SHORT_CASES; i++) {
      cases.add(new SeasonBuilder(window, window, dice).giving(day -> RICHEST).toCase());
    }
    return cases;
  }

  /** A long season with a long window, then 9,999 of three days. */
  static List<Case> longThenThreeDays(Dice dice) {
    int shortDays = 3;
    int shortWindow = 2;
    int longDays = Limits.CONTEST_DAYS - SHORT_CASES * shortDays;
    List<Case> cases = new ArrayList<>();
    cases.add(nearlyEven(longDays, longDays / 2, dice));
    for (int i = 0; i < SHORT_CASES; i++) {
      SeasonBuilder season = new SeasonBuilder(shortDays, shortWindow, dice);
      cases.add(season.givingBetween(RICHEST / 2, RICHEST).toCase());
    }
    return cases;
  }

  private static Case nearlyEven(int days, int window, Dice dice) {
    return new SeasonBuilder(days, window, dice).giving(day -> RICHEST - day % 2).toCase();
  }

  /** Every day is needed, and all 20,000 values of happiness share one bucket of a hash table. */
  static Case collisions(int days, Dice dice) {
    // [)[)[)[)[)[)     Each value lasts ten days. g++ has 20,753 buckets for so many keys.
    int window = 1;
    int buckets = 20_753;
    return new SeasonBuilder(days, window, dice)
        .giving(day -> (RICHEST / buckets - day / 10L) * buckets)
        .toCase();
  }

  /** Each of 22,000 seekers looks for a predecessor, past 21,000 rivals that fail. */
  static Recipe scansBack(Obstacle obstacle) {
    return (days, place, dice) -> {
      SeasonBuilder season = seasonForScans(days, dice);
      for (Batch batch : batchesForScans(season, obstacle, place)) {
        season.sell(batch);
      }
      return season.toCase();
    };
  }

  /** Such a season with time reversed, so that it is successors that are looked for. */
  static Recipe scansAhead(Obstacle obstacle) {
    return (days, place, dice) -> {
      SeasonBuilder season = seasonForScans(days, dice);
      for (Batch batch : batchesForScans(season, obstacle, place)) {
        season.sell(new Batch(days - batch.runOut(), days - batch.day(), batch.happiness()));
      }
      return season.toCase();
    };
  }

  /** With n = 4.5 m, the m / 2 days from day 2m to day n - 2m are left for seekers. */
  private static SeasonBuilder seasonForScans(int days, Dice dice) {
    return new SeasonBuilder(days, 2 * days / 9, dice);
  }

  private static List<Batch> batchesForScans(
      SeasonBuilder season, Obstacle obstacle, double place) {
    // ..[=== right ===).......[= last seeker =)[== last ==)
    // [-----------------) [---- seeker ---)
    int days = season.days;
    int window = season.window;
    // The last purchase sets the joy. A RICHEST batch has it in m / 100 days, so can wait 0.99 m.
    // The 128 is arbitrary.
    long joy = (long) window * season.dice.between(RICHEST / 128, RICHEST / 100);
    // What passes or fails does so by these days, or about 0.5% of the joy.
    int margin = window / 200;
    // Rival d runs out on day 1.99 m - d. Its gap to day 2.5 m is at most 0.99 m if d <= 0.48 m.
    int rivals = window / 2 - window / 50;
    int rightRival = (int) ((1 - place) * (rivals - 1));
    List<Batch> batches = new ArrayList<>();
    for (int day = 0; day < rivals; day++) {
      int runOut = 2 * window - window / 100 - day;
      // This is reached, and can wait day + margin days: until a margin before the first seeker.
      long expiring = joy / (window - day - margin);
      boolean expires = obstacle == Obstacle.EXPIRED && day != rightRival;
      batches.add(new Batch(day, runOut, expires ? expiring : RICHEST));
    }
    if (obstacle == Obstacle.MISLEADING) {
      // The misleader runs out two margins or more after the rivals, and can wait for only one.
      batches.set(0, new Batch(0, 2 * window, joy / (window - margin)));
    }
    int lastSeeker = days - 2 * window - 1;
    for (int day = 2 * window; day <= lastSeeker; day++) {
      // The seeker's days in the window from day 2m, where a misleader would run out. A rival runs
      // out earlier, and leaves it fewer.
      int overlap = 3 * window - day;
      long happiness =
          switch (obstacle) {
            case EXPIRED -> RICHEST;
            case WAITING -> joy / overlap * 9 / 10; // Too poor, by a tenth or more.
            case MISLEADING -> joy / (overlap - margin);
          };
      batches.add(new Batch(day, day + window, day == lastSeeker ? RICHEST : happiness));
    }
    batches.add(new Batch(lastSeeker + window, days, joy / window));
    return batches;
  }

  /**
   * The largest share of the last window cannot wait. With it, each of 16,000 seekers would make
   * the joy. With each of the 25,000 rivals that can wait, all seekers but the last just fail.
   */
  static Case expiredShare(int days, Dice dice) {
    // [-------------|---- misleader ----)     [-- seeker --)
    // ...[== right =|====)........................[= last =)
    //
    // Amounts are in hundredths of a window of the misleader, whose share is 55. A rival's is 52.
    // The last seeker adds 43, for a joy of 95. The others add 41.5: 55 + 41.5 >= 95 > 52 + 41.5.
    int window = days / 2;
    int misleader = RICHEST / 64; // The richest rival is 52 times as rich, and 52 <= 64.
    long hundredth = (long) window * misleader / 100;
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    season.batch(0, days - window * 45 / 100, misleader);
    for (int day = 1; day <= window / 4; day++) {
      int sharedDays = day + window / 100;
      int runOut = days - window + sharedDays;
      // Each share is larger than the one before, so that none can be pruned: it gains m / 3, and
      // rounding loses less than sharedDays <= 0.26 m.
      season.batch(day, runOut - day, 52 * hundredth / sharedDays + window / 3);
    }
    // Every rival can wait until 0.22 m days are left, since 52 * (0.26 + 0.22) / 0.26 >= 95.
    int fewestLeft = window * 22 / 100;
    // The misleader can wait 0.05 m days, until 0.40 m are left. The seekers come after that.
    int mostLeft = window * 38 / 100;
    for (int left = fewestLeft; left <= mostLeft; left++) {
      long adds = left == fewestLeft ? 43 * hundredth : 83 * hundredth / 2;
      season.batch(days - left, window, adds / left);
    }
    return season.toCase();
  }
}
