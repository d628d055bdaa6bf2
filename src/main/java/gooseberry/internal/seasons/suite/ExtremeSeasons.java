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
import java.util.ArrayList;
import java.util.List;

/**
 * Seasons in which a day, a count or a sum is as large as it can be and decides the joy, against
 * arrays and integers that are too small. {@link Recipe} says how to read the sketches.
 */
final class ExtremeSeasons {
  /** Where a solution looks: for a predecessor, a successor, or a successor in the last window. */
  enum Search {
    BACK,
    AHEAD,
    AT_THE_END
  }

  /** Between them, multiples of the block sizes that people choose. */
  private static final List<Integer> BLOCKS = List.of(1024, 1000, 1200, 900);

  /** The two days on each side of a block's edge. */
  private static final List<Integer> OFFSETS = List.of(-2, -1, 0, 1);

  private ExtremeSeasons() {}

  /** Two batches, one of them so rich that its partner could be on any of 99,000 days. */
  static Recipe widestSearch(Search search) {
    // [===== first =====)|.......[== last ==)
    return (days, place, dice) -> {
      int window = days / 2;
      int sharedDays = search == Search.AT_THE_END ? 1 : 0;
      int runOut = days - window + sharedDays;
      int gap = (int) (place * (days - runOut - 1));
      Step first = Step.covering(0, runOut);
      Step last = Step.covering(runOut + gap, days);
      // A hundred times as rich as it need be, a batch is rich enough for a gap of 0.99 m.
      if (search == Search.BACK) {
        last = last.withSlack(0.99);
      } else {
        first = first.withSlack(0.99);
      }
      SeasonBuilder season = new SeasonBuilder(days, window, dice);
      return PlantedPlan.of(season, List.of(Decoys.NONE), first, last);
    };
  }

  /**
   * A plan that buys and runs out on the days around round numbers, where blocks, words and levels
   * meet. Each partner has whole blocks to search on both sides of it, and rivals that a ring would
   * take for it: they run out a power of two later, up to 2^17.
   */
  static Case roundDays(int days, Dice dice) {
    // ....[=======)....[=======)....[=======)     Each [ and ) is at the edge of a block.
    // With m = 3,129, any block fits in m / 2, and each block with each offset gets its turn.
    int window = 4 + days / 64;
    List<Step> steps = new ArrayList<>();
    int runOut = 0;
    for (int turn = 0; runOut < days; turn++) {
      int offset = OFFSETS.get(turn % OFFSETS.size());
      int block = BLOCKS.get(turn / OFFSETS.size() % BLOCKS.size());
      // The gap is below m / 3 + unit, and so below m.
      int unit = Math.min(window / 2, block);
      int day = Math.min(days - 1, nextRound(runOut + window / 3, unit, offset));
      runOut = nextRound(day + window, unit, offset);
      if (runOut > days - window) {
        runOut = days;
      }
      // The first purchase sets the joy. The others are ten times as rich as they need be.
      steps.add(Step.covering(day, runOut).withSlack(turn == 0 ? 0 : 0.9));
    }
    List<Decoys> decoys = List.of(Decoys.of(Timing.ALIASED, Offer.RICHEST));
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    return PlantedPlan.of(season, decoys, steps.toArray(Step[]::new));
  }

  /** Returns the first day from {@code earliest} on that lies so far past a multiple of a unit. */
  private static int nextRound(int earliest, int unit, int offset) {
    return earliest + Math.floorMod(offset - earliest, unit);
  }

  /** The last purchase gives the last window 9 * 10^13 to 10^14, and still needs a predecessor. */
  static Case largestLastPurchase(int days, double place, Dice dice) {
    // [==== first ====|=)[==== last ====)     With m > n / 2, the last purchase has under m days.
    // The window goes from just over half the season to an arbitrary 55%.
    int window = days / 2 + 1 + (int) (place * (days / 20 - 1));
    return new SeasonBuilder(days, window, dice).giving(day -> RICHEST).toCase();
  }

  /**
   * A needed batch could wait far past the season: until day 2^18, or at place 1 until day 299,998,
   * the latest possible.
   */
  static Case latestDeadline(int days, double place, Dice dice) {
    // ..........[=|= needed ==)[)     It runs out on day 2m - 1, and one day of it is the joy.
    // So it can wait for m - 1 days, until day 3m - 2.
    int windowForPowerOfTwo = ((1 << 18) + 2) / 3;
    int window = place < 1 ? Math.min(days / 2, windowForPowerOfTwo) : days / 2;
    SeasonBuilder season = new SeasonBuilder(2 * window, window, dice).lasting(day -> days);
    season.batch(window - 1, window, RICHEST);
    return season.toCase();
  }

  /** Every number has its greatest width, which makes 3,600,016 bytes, and the last is needed. */
  static Case longestText(int days, Dice dice) {
    // [=========|=========)[)     No batch runs out before the last day. All last m = 10^5 or more.
    return new SeasonBuilder(days, days / 2, dice)
        .lasting(day -> days - 1 - day)
        .giving(day -> RICHEST)
        .toCase();
  }

  /** About 199,000 batches run out on one day. The right one is richer than the rest, by 1. */
  static Case oneRunOut(int days, double place, Dice dice) {
    // [chain)[chain).[========= right =========).|[last)     Both gaps are one day.
    //           [------------------------------)
    // A short window leaves nearly every day to a rival. With m < 1000, the chain can wait any gap.
    int window = 2 + days / 500;
    int rivalHappiness = RICHEST / 1000;
    int runOut = days - window - 1;
    int lastRival = runOut - window;
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    for (int day = 0; day <= lastRival; day++) {
      // The chain leads to the rivals, but ends more than m days before the last purchase.
      boolean inChain = day % window == 0 && day + window <= lastRival;
      if (inChain) {
        season.batch(day, window, RICHEST);
      } else {
        season.batch(day, runOut - day, rivalHappiness);
      }
    }
    int chainLinks = (int) (place * lastRival) / window;
    int right = Math.min(lastRival, chainLinks * window + 1);
    season.batch(right, runOut - right, rivalHappiness + 1);
    season.batch(days - window, window, RICHEST);
    return season.toCase();
  }

  /** Nearly every batch is reached and stays on a stack. A few poor days set the joy. */
  static Case nothingDropped(int days, double place, Dice dice) {
    // [===)[===)[poor)[poor)[poor)[===)[===)     The poor days are more than m: no gap skips them.
    int window = 3;
    int poorDays = 10;
    int firstPoor = (int) (place * (days - poorDays));
    SeasonBuilder season = new SeasonBuilder(days, window, dice).giving(day -> RICHEST);
    for (int day = firstPoor; day < firstPoor + poorDays; day++) {
      season.batch(day, window, dice.between(2, 9));
    }
    return season.toCase();
  }

  /**
   * One window, the whole season: a joy of 2 * 10^14 at place 0, and a first gap of 199,999 days at
   * place 1. The days before the best offer joys that climb toward it, like a ladder.
   */
  static Case oneWindow(int days, double place, Dice dice) {
    // |.........[==== best ====)
    //      [-------------------)
    int best = (int) (place * (days - 1));
    long joy = (long) (days - best) * RICHEST;
    // All the rungs span less than half the joy. Rounding down loses less than n, so with a rung of
    // n or more each day beats the one before: 199,800 of them at place 0.999.
    long rung = joy / (2L * days);
    SeasonBuilder season = new SeasonBuilder(days, days, dice).giving(day -> RICHEST);
    for (int day = 0; day < best; day++) {
      long offered = joy - 1 - rung * (best - day);
      season.batch(day, days, offered / (days - day));
    }
    return season.toCase();
  }

  /**
   * The most cases, and so over 2^16 probes. This is against marking an array's cells with the
   * number of the probe instead of clearing them: a narrow number wraps, and old marks look new.
   */
  static List<Case> mostProbes(Dice dice) {
    int longest = 1000;
    int markers = 100;
    // Below 100, so that a detector meets the markers' numbers when they come round again. Much
    // below 90, and the input would have more days than the contest allows.
    int detectorEvery = 90;
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < Limits.CONTEST_CASES; i++) {
      if (i < markers) {
        // Each is shorter than the one before, whose last marks it leaves standing.
        cases.add(leavesMarks(longest - 10 * i, dice).toCase());
      } else if (i % detectorEvery == 0) {
        cases.add(detectsOldMarks(longest, dice));
      } else {
        cases.add(detectsOldMarks(/* days= */ 3, dice)); // A filler, which only uses up probes.
      }
    }
    return cases;
  }

  /** A season whose poor start sets the joy, so that a probe that succeeds marks every day. */
  private static SeasonBuilder leavesMarks(int days, Dice dice) {
    // [poor)[rich)[rich)[rich)
    int window = 2;
    int rich = RICHEST - dice.between(0, RICHEST / 2);
    return new SeasonBuilder(days, window, dice).giving(day -> day < window ? rich / 100 : rich);
  }

  /** Such a season in which no batch runs out. Only an old mark can lead to a rich one. */
  private static Case detectsOldMarks(int days, Dice dice) {
    // [========= poor =========)
    return leavesMarks(days, dice).lasting(day -> days).toCase();
  }
}
