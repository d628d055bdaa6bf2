package gooseberry.internal.seasons.families;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.seasons.families.PlantedPlan.Step;
import java.util.ArrayList;
import java.util.List;

/** The family {@code decoys}: a random plan, planted among random kinds of decoy. */
final class DecoySeasons {
  private DecoySeasons() {}

  /** Returns a window for a season: often next to a power of two, where words and tables end. */
  static int window(int days, Dice dice) {
    int window = MixedSeasons.window(days, dice);
    return dice.oneIn(4)
        ? Math.max(1, Math.min(days, Integer.highestOneBit(window) + dice.between(-1, 1)))
        : window;
  }

  /**
   * Plants a plan of random gaps, durations and slack, among random kinds of decoy. Each is drawn
   * for the season and again for the purchase, so that both even and uneven seasons are common.
   */
  static void atRandom(SeasonBuilder season) {
    Dice dice = season.dice;
    int window = season.window;
    int widest = dice.oneIn(3) ? window - 1 : dice.edgy(window - 1);
    int extra = dice.oneIn(4) ? 0 : dice.edgy(window);
    int loosest = dice.oneIn(2) ? 999 : dice.edgy(999);
    boolean oneBottleneck = dice.oneIn(3);
    boolean endMatters = !dice.oneIn(4);
    List<Step> steps = new ArrayList<>();
    for (int free = 0; free < season.days; ) {
      int day = Math.min(season.days - 1, free + dice.edgy(widest));
      int longer =
          dice.oneIn(16) ? dice.logUniform(32 * Math.min(window, 1 << 24)) : dice.edgy(extra);
      int runOut = Math.min(season.days, day + window + longer);
      int edge = season.days - window + dice.between(-1, 2);
      if (runOut > edge - window && day + window <= edge && dice.oneIn(8)) {
        // The rules change where the last window begins.
        runOut = Math.min(season.days, edge);
      }
      if (runOut < season.days && endMatters) {
        // With too long a gap before it, a batch is so rich that its share needs no successor.
        day = Math.min(day, free + Math.max(0, season.days - runOut - 2));
      }
      double slack = oneBottleneck || dice.oneIn(2) ? dice.edgy(loosest) / 1000.0 : 0;
      steps.add(Step.covering(day, runOut).withSlack(slack));
      free = runOut;
    }
    int richest =
        dice.oneIn(2)
            ? dice.between(RICHEST / 2, RICHEST) >> dice.between(0, 4)
            : (int) Math.min(RICHEST, (long) window * dice.between(2, 8));
    Decoys usual = Decoys.draw(dice, window);
    boolean even = dice.oneIn(4);
    new PlantedPlan(season, steps, richest)
        .surround(step -> even ? usual : Decoys.draw(dice, window));
  }
}
