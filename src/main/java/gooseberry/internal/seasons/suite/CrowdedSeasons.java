package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.Decoys.CROWD;
import static gooseberry.internal.seasons.families.Decoys.NONE;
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
import java.util.Arrays;
import java.util.List;

/**
 * Seasons with one right choice among very many, against solutions that keep too few. {@link
 * Recipe} says how to read the sketches. A fraction with no reason beside it is arbitrary, but for
 * this: a batch lasts m days or more, and a gap fewer.
 */
final class CrowdedSeasons {
  private CrowdedSeasons() {}

  /**
   * A first purchase with over 2,000 reached rivals on each side of it, by every measure. The gap
   * before it makes room for earlier ones, and its slack lets poorer ones be reached.
   */
  static Case crowdAtTheStart(int days, double place, Dice dice) {
    // ...[===== right =====)....|[== last ==)
    int window = days / 3;
    int gap = window / 4 + (int) (place * window / 6);
    Step right = Step.covering(window / 4, days - window - gap).withSlack(0.5);
    Step last = Step.covering(days - window, days);
    return PlantedPlan.of(new SeasonBuilder(days, window, dice), List.of(CROWD), right, last);
  }

  /** Such a crowd between two purchases. The first has slack, to wait for later rivals too. */
  static Case crowdInTheMiddle(int days, double place, Dice dice) {
    // [== first ==)...[===== right =====)....[===|= last ====)
    int window = days / 5;
    int gap = window / 4 + (int) (place * window / 6);
    Step first = Step.covering(0, window).withSlack(0.4);
    Step last = Step.covering(days - window - window / 2, days);
    Step right = Step.covering(window + window / 4, last.day() - gap).withSlack(0.5);
    SeasonBuilder season = new SeasonBuilder(days, window, dice);
    return PlantedPlan.of(season, List.of(NONE, CROWD), first, right, last);
  }

  /** Such a crowd around a purchase that has a share of the last window. */
  static Case crowdAtTheEnd(int days, double place, Dice dice) {
    // ...[===== right =====|==)....[last)
    int window = 2 * days / 5;
    int sharedDays = window / 5 + (int) (place * window / 8);
    Step right = Step.covering(window / 4, days - window + sharedDays).withSlack(0.3);
    Step last = Step.covering(days - window / 4, days);
    return PlantedPlan.of(new SeasonBuilder(days, window, dice), List.of(CROWD), right, last);
  }

  /**
   * Such a crowd around a share that has just passed 2^45, 2^46 or 2^47. Its rivals have not, so a
   * key with too few bits for it puts them ahead.
   */
  static Case largestShares(int days, double place, Dice dice) {
    // ..[== right ==|==========)..[last)     The last purchase is as long as each gap.
    long power = 1L << (45 + Math.round(2 * place));
    long share = power / Limits.CONTEST_DAYS * days;
    // At 95% of the greatest happiness, some rivals can still be richer.
    int sharedDays = (int) (share / (RICHEST / 20 * 19));
    // The 10 makes up for the rounding down, so that happiness * sharedDays >= power.
    int happiness = (int) Math.min(RICHEST, share / sharedDays + 10);
    // The right batch lasts n - 3 * gap >= m days, since sharedDays + 5 * gap <= n.
    int gap = (days - sharedDays) / 6;
    Step right = Step.covering(gap, days - 2 * gap).withSlack(0.5);
    Step last = Step.covering(days - gap, days);
    SeasonBuilder season = new SeasonBuilder(days, sharedDays + 2 * gap, dice);
    new PlantedPlan(season, List.of(right, last), happiness).surround(step -> CROWD);
    return season.toCase();
  }

  /**
   * Up to 50,000 nested batches, all reached. Those that run out after the right one stop waiting
   * before the last purchase: within a few days if the offer is RICHEST, or else one by one, and
   * then 23,000 are left after dropping each that another beats.
   */
  static Recipe predecessors(Offer offer) {
    // ....[=== right ===).....|[== last ==)     Two batches and two gaps fit in n = 4m.
    //   [-----------------)
    return (days, place, dice) -> {
      int window = days / 4;
      int gap = gapUpTo(window - 1, 1 - place, days);
      Step last = Step.covering(days - window, days);
      Step right = Step.covering(otherGap(gap, offer, days), last.day() - gap);
      return PlantedPlan.of(new SeasonBuilder(days, window, dice), nested(offer), right, last);
    };
  }

  /** Such predecessors that run out in the last window: up to 66,000, or 36,000 unbeaten. */
  static Recipe lastPredecessors(Offer offer) {
    // ....[=== right ===|=).....[last)     A gap, a batch and the last window fit in n = 3m.
    //   [---------------|---)
    return (days, place, dice) -> {
      int window = days / 3;
      int lastDays = offer == Offer.RICHEST ? 1 : window / 4;
      // The right batch has a share, since gap + lastDays < m.
      int gap = gapUpTo(window - 1 - lastDays, 1 - place, days);
      Step last = Step.covering(days - lastDays, days);
      Step right = Step.covering(otherGap(gap, offer, days), last.day() - gap);
      return PlantedPlan.of(new SeasonBuilder(days, window, dice), nested(offer), right, last);
    };
  }

  /**
   * Predecessors that stop waiting one by one, while nothing worth buying is sold. A solution that
   * skips such days must drop them all in one step.
   */
  static Case predecessorsAfterALull(int days, double place, Dice dice) {
    Case season = predecessors(Offer.FALLING_BY_RUN_OUT).build(days, place, dice);
    int lastPurchase = days - season.window;
    Arrays.fill(season.happiness, season.window, lastPurchase, 1);
    return season;
  }

  /** Such a lull after {@link #lastPredecessors}. */
  static Case lastPredecessorsAfterALull(int days, double place, Dice dice) {
    Case season = lastPredecessors(Offer.FALLING_BY_RUN_OUT).build(days, place, dice);
    int lastPurchase = days - season.window / 4;
    Arrays.fill(season.happiness, season.window, lastPurchase, 1);
    return season;
  }

  /** The mirror image of predecessors: up to 40,000 nested batches that lead to the end. */
  static Recipe successors(Offer offer) {
    // [= first =).....[== right ==)....|[= last =)     Three batches and two gaps fit in n = 5m.
    //               [---------------)
    return (days, place, dice) -> {
      int window = days / 5;
      int gap = gapUpTo(window - 1, place, days);
      Step first = Step.covering(0, window);
      Step last = Step.covering(days - window, days);
      Step right = Step.covering(window + gap, last.day() - otherGap(gap, offer, days));
      List<Decoys> decoys = List.of(NONE, Decoys.of(Timing.NESTED, offer));
      return PlantedPlan.of(new SeasonBuilder(days, window, dice), decoys, first, right, last);
    };
  }

  /** Half the season's batches vie to be the last purchase, after a gap of up to 99,998 days. */
  static Recipe lastPurchases(Offer offer) {
    // [===== first ====|=).......[== right ==)     With m > n / 2, no gap is as long as m.
    //                       [----------------)
    return (days, place, dice) -> {
      int window = days / 2 + 1;
      int gap = (int) (place * (days - window - 1));
      Step first = Step.covering(0, window);
      Step right = Step.covering(window + gap, days);
      List<Decoys> decoys = List.of(NONE, Decoys.of(Timing.ENDLESS, offer));
      return PlantedPlan.of(new SeasonBuilder(days, window, dice), decoys, first, right);
    };
  }

  /**
   * Up to 12 gapless plans side by side. Each has one weak purchase, anywhere, and their joys are
   * next to each other, so no part of a plan is safe to settle early.
   */
  static Case roads(int days, Dice dice) {
    // [------)[------)[ weak )[------)[------)
    // ....[======)[======)[======)[ weak )[==)
    int roads = dice.between(2, 12);
    // In all but the shortest seasons m <= n / 20, so a road has 20 purchases or more.
    int widestSpacing = Math.min(100, days / 20 / roads);
    int spacing = dice.logUniform(Math.max(1, widestSpacing));
    SeasonBuilder season = new SeasonBuilder(days, roads * spacing, dice);
    int usual = dice.between(RICHEST / 16, RICHEST / 8);
    // A change of road leaves a gap of m / 12 or more. That costs more than this sixteenth.
    int weak = usual - usual / 16;
    int[] rank = dice.shuffled(roads);
    for (int road = 0; road < roads; road++) {
      int firstDay = road * spacing;
      int lastStep = (days - firstDay) / season.window;
      int weakStep = 1 + dice.edgy(lastStep - 3);
      for (int step = 0; step <= lastStep; step++) {
        int happiness = usual;
        if (step == 0 || step >= lastStep - 1) {
          happiness = RICHEST; // Makes up for a late start, and keeps the end from deciding.
        } else if (step == weakStep) {
          happiness = weak + rank[road];
        }
        season.batch(firstDay + step * season.window, season.window, happiness);
      }
    }
    return season.toCase();
  }

  private static List<Decoys> nested(Offer offer) {
    return List.of(Decoys.of(Timing.NESTED, offer));
  }

  /** Returns the gap that decides, at a fraction of the way from the margin to the longest. */
  private static int gapUpTo(int longest, double fraction, int days) {
    return margin(days) + (int) (fraction * (longest - margin(days)));
  }

  /** Returns the gap on the right batch's other side, which its rivals are rich enough for. */
  private static int otherGap(int gap, Offer offer, int days) {
    return offer == Offer.RICHEST ? gap - margin(days) : gap / 2;
  }

  /**
   * Returns by how many days a gap must shrink for a rival that was too poor by 1 to pass. With 1
   * too little on each day, a window lacks at most m, which is below 67,000. Each day less of gap
   * adds the rival's happiness, which is 4,000 or more. So 22 days are enough.
   */
  private static int margin(int days) {
    return 2 + days / 10_000;
  }
}
