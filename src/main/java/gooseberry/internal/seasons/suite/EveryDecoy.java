package gooseberry.internal.seasons.suite;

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

/**
 * Planted plans that meet each kind of {@link Decoys} in turn: 7 ways to run out, with 9 to be
 * rich. Each window keeps its input within the contest's days; fractions with no reason beside them
 * are arbitrary. {@link Recipe} says how to read the sketches.
 */
final class EveryDecoy {
  /** The purchase that is twice as rich as it need be. */
  private enum Loose {
    NEITHER,
    RIGHT,
    LAST
  }

  private EveryDecoy() {}

  /** Returns seasons for each kind around one long batch, with and without gaps and slack. */
  static List<Case> inMidSeason(Dice dice) {
    int window = 40;
    List<Case> seasons = new ArrayList<>();
    for (Decoys rivals : Decoys.everyKind()) {
      for (Loose loose : Loose.values()) {
        for (int gapsAfter = 0; gapsAfter <= 1; gapsAfter++) {
          for (int gapsBefore = 0; gapsBefore <= 1; gapsBefore++) {
            int gapBefore = gapsBefore * dice.between(1, window / 2);
            int gapAfter = gapsAfter * dice.between(1, window / 2);
            // .[= first =)..[======= right =======)..|[= last =)
            // The late start keeps a solution that never leaves a gap from finding the plan.
            Step first = Step.covering(1, 1 + window).withSlack(0.5);
            int day = first.runOut() + gapBefore;
            // Around a batch of 3m days or more, a nested rival that is sold m days later lasts m.
            int runOut = day + 7 * window / 2;
            int days = runOut + gapAfter + window;
            Step right = Step.covering(day, runOut).withSlack(loose == Loose.RIGHT ? 0.5 : 0);
            Step last = Step.covering(days - window, days).withSlack(loose == Loose.LAST ? 0.5 : 0);
            List<Decoys> decoys = List.of(Decoys.NONE, rivals.soldFor(window), Decoys.NONE);
            SeasonBuilder season = new SeasonBuilder(days, window, dice);
            seasons.add(PlantedPlan.of(season, decoys, first, right, last));
          }
        }
      }
    }
    return seasons;
  }

  /** Returns a season for each kind that runs out in the last window, with each kind sold in it. */
  static List<Case> atTheEnd(Opening opening, Dice dice) {
    List<Case> seasons = new ArrayList<>();
    for (Decoys rivals : Decoys.everyKind()) {
      for (Offer offer : Offer.values()) {
        Decoys lastRivals = Decoys.of(Timing.ENDLESS, offer);
        seasons.add(
            switch (opening) {
              case START -> pairAfterTheStart(rivals, lastRivals, dice);
              case PURCHASE -> pairAfterAPurchase(rivals, lastRivals, dice);
            });
      }
    }
    return seasons;
  }

  private static Case pairAfterTheStart(Decoys rivals, Decoys lastRivals, Dice dice) {
    // ..[=== right ===|====)...[last)
    int window = 200;
    SeasonBuilder season = new SeasonBuilder(7 * window / 4, window, dice);
    int runOut = runOutInLastWindow(season);
    int day = dice.edgy(window / 8);
    Step right = Step.covering(day, runOut).withSlack(dice.between(0, 1) * 0.5);
    return PlantedPlan.of(season, List.of(rivals, lastRivals), right, lastPurchase(runOut, season));
  }

  /** The first purchase puts the earliest rivals out of reach. */
  private static Case pairAfterAPurchase(Decoys rivals, Decoys lastRivals, Dice dice) {
    // [== first ==)[=== right ===|====)...[last)
    int window = 100;
    SeasonBuilder season = new SeasonBuilder(window + 7 * window / 4, window, dice);
    Step first = Step.covering(0, window).withSlack(0.5);
    Step right = Step.covering(window, runOutInLastWindow(season));
    Step last = lastPurchase(right.runOut(), season);
    return PlantedPlan.of(season, List.of(Decoys.NONE, rivals, lastRivals), first, right, last);
  }

  /** Returns a day that leaves m / 2 days or more of the season. */
  private static int runOutInLastWindow(SeasonBuilder season) {
    int window = season.window;
    return season.days - 3 * window / 4 + season.dice.between(window / 8, window / 4);
  }

  /** Returns a last purchase in those m / 2 days, with room for m / 7 rivals on each side. */
  private static Step lastPurchase(int runOut, SeasonBuilder season) {
    int room = season.window / 7;
    return Step.covering(season.dice.between(runOut + room, season.days - room), season.days);
  }
}
