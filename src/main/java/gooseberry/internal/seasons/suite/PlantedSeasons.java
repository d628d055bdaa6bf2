package gooseberry.internal.seasons.suite;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Decoys;
import gooseberry.internal.seasons.families.Decoys.Offer;
import gooseberry.internal.seasons.families.Decoys.Timing;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.PlantedPlan;
import gooseberry.internal.seasons.families.PlantedPlan.Step;
import gooseberry.internal.seasons.families.SeasonBuilder;
import java.util.ArrayList;
import java.util.List;

/** Planted plans that meet every kind of {@link Decoys} in turn, or other whole plans. */
final class PlantedSeasons {
  private PlantedSeasons() {}

  /**
   * Returns seasons for each kind of decoy around one long batch: with and without a gap on either
   * side of it, and with slack in it, in its successor or in neither.
   */
  static List<Case> alone(Dice dice) {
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
            PlantedPlan.of(
                new SeasonBuilder(last + window, window, dice),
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
  static List<Case> inPairsAtTheEnd(boolean led, Dice dice) {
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
        SeasonBuilder season = new SeasonBuilder(days, window, dice);
        seasons.add(
            led
                ? PlantedPlan.of(
                    season,
                    List.of(Decoys.NONE, rivals, endless),
                    new Step(0, lead, 0.5),
                    choice,
                    last)
                : PlantedPlan.of(season, List.of(rivals, endless), choice, last));
      }
    }
    return seasons;
  }

  /**
   * Lays gapless plans side by side, too far apart to change from one to another. Each has one weak
   * purchase, anywhere, and their joys are next to each other: no part of a plan is safe to keep.
   */
  static Case roads(int days, Dice dice) {
    int roads = dice.between(2, 12);
    int spacing = dice.logUniform(Math.max(1, Math.min(100, days / 20 / roads)));
    SeasonBuilder season = new SeasonBuilder(days, roads * spacing, dice);
    int usual = dice.between(RICHEST / 16, RICHEST / 8);
    int[] rank = dice.shuffled(roads);
    for (int road = 0; road < roads; road++) {
      int purchases = (days - road * spacing) / season.window;
      int weak = 1 + dice.edgy(purchases - 3);
      for (int step = 0; step <= purchases; step++) {
        long gives = step == weak ? usual - usual / 16 + rank[road] : usual;
        season.batch(
            road * spacing + step * season.window,
            0,
            step == 0 || step >= purchases - 1 ? RICHEST : gives);
      }
    }
    return season.toCase();
  }
}
