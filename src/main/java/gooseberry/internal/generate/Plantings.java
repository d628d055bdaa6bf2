package gooseberry.internal.generate;

import static gooseberry.internal.generate.Draft.RICHEST;

import gooseberry.internal.generate.Decoys.Offer;
import gooseberry.internal.generate.Decoys.Timing;
import gooseberry.internal.generate.Planting.Step;
import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.List;

/** Which plans are planted, and among which decoys: at random, or every kind in turn. */
final class Plantings {
  private Plantings() {}

  /**
   * Returns a window for a season: often one next to a power of two, where words and tables end.
   */
  static int window(int days, Dice dice) {
    int window = Mixtures.window(days, dice);
    return dice.oneIn(4)
        ? Math.max(1, Math.min(days, Integer.highestOneBit(window) + dice.between(-1, 1)))
        : window;
  }

  /**
   * Plants a plan of random gaps, durations and slack, among random kinds of decoy. Each is drawn
   * for the season and again for the purchase, so that both even and uneven seasons are common.
   */
  static void atRandom(Draft draft) {
    Dice dice = draft.dice;
    int window = draft.window;
    int widest = dice.oneIn(3) ? window - 1 : dice.edgy(window - 1);
    int extra = dice.oneIn(4) ? 0 : dice.edgy(window);
    int loosest = dice.oneIn(2) ? 999 : dice.edgy(999);
    boolean oneBottleneck = dice.oneIn(3);
    boolean endMatters = !dice.oneIn(4);
    List<Step> steps = new ArrayList<>();
    for (int free = 0; free < draft.days; ) {
      int day = Math.min(draft.days - 1, free + dice.edgy(widest));
      int longer =
          dice.oneIn(16) ? dice.logUniform(32 * Math.min(window, 1 << 24)) : dice.edgy(extra);
      int runOut = Math.min(draft.days, day + window + longer);
      int edge = draft.days - window + dice.between(-1, 2);
      if (runOut > edge - window && day + window <= edge && dice.oneIn(8)) {
        // The rules change where the last window begins.
        runOut = Math.min(draft.days, edge);
      }
      if (runOut < draft.days && endMatters) {
        // With too long a gap before it, a batch is so rich that its share needs no successor.
        day = Math.min(day, free + Math.max(0, draft.days - runOut - 2));
      }
      steps.add(
          new Step(day, runOut, oneBottleneck || dice.oneIn(2) ? dice.edgy(loosest) / 1000.0 : 0));
      free = runOut;
    }
    int richest =
        dice.oneIn(2)
            ? dice.between(RICHEST / 2, RICHEST) >> dice.between(0, 4)
            : (int) Math.min(RICHEST, (long) window * dice.between(2, 8));
    Decoys usual = Decoys.draw(dice, window);
    boolean even = dice.oneIn(4);
    new Planting(draft, steps, richest).surround(step -> even ? usual : Decoys.draw(dice, window));
  }

  /**
   * Returns seasons for each kind of decoy around one long batch: with and without a gap on either
   * side of it, and with slack in it, in its successor or in neither.
   */
  static List<Case> everyKindAlone(Dice dice) {
    List<Case> seasons = new ArrayList<>();
    int window = 40;
    for (Decoys rivals : Decoys.everyKind()) {
      for (int form = 0; form < 12; form++) {
        int gapsBefore = form % 2;
        int gapsAfter = form / 2 % 2;
        int loose = form / 4;
        int day = 1 + window + gapsBefore * dice.between(1, window / 2);
        int runOut = day + 7 * window / 2;
        int last = runOut + gapsAfter * dice.between(1, window / 2);
        seasons.add(
            Planting.of(
                new Draft(last + window, window, dice),
                List.of(Decoys.NONE, rivals.soldFor(window), Decoys.NONE),
                // A late start, so that buying without gaps never finds the plan.
                new Step(1, 1 + window, 0.5),
                new Step(day, runOut, loose == 1 ? 0.5 : 0),
                new Step(last, last + window, loose == 2 ? 0.5 : 0)));
      }
    }
    return seasons;
  }

  /**
   * Returns a season for each kind that runs out in the last window, before each kind sold in it.
   *
   * @param led whether a purchase comes first, which puts the earliest rivals out of reach
   */
  static List<Case> everyPairAtTheEnd(boolean led, Dice dice) {
    List<Case> seasons = new ArrayList<>();
    int window = led ? 100 : 200;
    int lead = led ? window : 0;
    int days = lead + 7 * window / 4;
    for (Decoys rivals : Decoys.everyKind()) {
      for (Offer offer : Offer.values()) {
        int runOut = lead + window + dice.between(window / 8, window / 4);
        Step choice =
            led
                ? new Step(lead, runOut, 0)
                : new Step(dice.edgy(window / 8), runOut, dice.between(0, 1) * 0.5);
        Step last = new Step(dice.between(runOut + window / 7, days - window / 7), days, 0);
        Decoys endless = Decoys.of(Timing.ENDLESS, offer);
        Draft draft = new Draft(days, window, dice);
        seasons.add(
            led
                ? Planting.of(
                    draft,
                    List.of(Decoys.NONE, rivals, endless),
                    new Step(0, lead, 0.5),
                    choice,
                    last)
                : Planting.of(draft, List.of(rivals, endless), choice, last));
      }
    }
    return seasons;
  }
}
