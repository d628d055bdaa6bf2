package gooseberry.internal.seasons.suite;

import static gooseberry.internal.problem.Limits.CONTEST_DAYS;
import static gooseberry.internal.seasons.suite.Extremes.predecessors;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Decoys.Offer;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.suite.Costs.Obstacle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The long seasons that are built on purpose, with the places of the needed batch in each. */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
enum LargeTest {
  // Against keeping only the best few rivals.
  CROWD_AT_THE_START(Extremes::crowdAtTheStart, 0.5),
  CROWD_IN_THE_MIDDLE(Extremes::crowdInTheMiddle, 0.5),
  CROWD_AT_THE_END(Extremes::crowdAtTheEnd, 0.5),

  // Against a limit on how many batches are kept, or dropped at once, before or after pruning.
  PREDECESSORS(predecessors(false, Offer.RICHEST), 0, 1),
  UNBEATEN_PREDECESSORS(predecessors(false, Offer.FALLING_BY_RUN_OUT), 0.3),
  LAST_PREDECESSORS(predecessors(true, Offer.RICHEST), 0, 1),
  UNBEATEN_LAST_PREDECESSORS(predecessors(true, Offer.FALLING_BY_RUN_OUT), 0.4),
  PREDECESSORS_AFTER_A_LULL(Extremes.afterALull(false), 0.3),
  LAST_PREDECESSORS_AFTER_A_LULL(Extremes.afterALull(true), 0.4),
  SUCCESSORS(Extremes.successors(Offer.RICHEST), 0, 1),
  UNBEATEN_SUCCESSORS(Extremes.successors(Offer.RISING_BY_DAY), 0.7),
  LAST_PURCHASES(Extremes.lastPurchases(Offer.RICHEST), 0, 1),
  UNBEATEN_LAST_PURCHASES(Extremes.lastPurchases(Offer.RISING_BY_DAY), 0.5),

  // Also against a search that stops early.
  LADDER_OF_LAST_PURCHASES("climbing from plan to plan", Extremes.lastPurchases(Offer.LADDER), 0.5),
  LADDER_OF_PREDECESSORS("climbing from plan to plan", predecessors(false, Offer.LADDER), 0.5),

  // Against a table or a tree that does not span the range in which a partner may lie.
  WIDEST_SEARCH_BACK(Extremes.widestSearch(false, 0), 0.5),
  WIDEST_SEARCH_AHEAD(Extremes.widestSearch(true, 0), 0.5),
  WIDEST_SEARCH_AT_THE_END(Extremes.widestSearch(true, 1), 0.5),

  // Against what each recipe's comment names.
  ROUND_DAYS((days, place, dice) -> Extremes.roundDays(days, dice), 0),
  ROADS((days, place, dice) -> PlantedSeasons.roads(days, dice), 0),
  LARGEST_SHARES(Extremes::largestShares, 0, 0.5, 1),
  LARGEST_LAST_PURCHASE(Extremes::largestLastPurchase, 0, 1),
  LATEST_DEADLINE(Extremes::latestDeadline, 0, 1),
  ONE_RUN_OUT(Extremes::oneRunOut, 0, 0.5, 1),
  NOTHING_DROPPED(Extremes::nothingDropped, 0, 1),
  ONE_WINDOW(Extremes::oneWindow, 0, 1),
  LONGEST_TEXT((days, place, dice) -> Extremes.longestText(days, dice), 0),
  LADDER_IN_ONE_WINDOW(Extremes::oneWindow, 0.999),

  COLLISIONS(
      "a hash table keyed by happiness", (days, place, dice) -> Costs.collisions(days, dice), 0),
  EXPIRED_PREDECESSORS(
      "a scan over batches that can no longer wait",
      Costs.longScans(Obstacle.EXPIRED, false),
      0,
      0.5,
      1),
  WAITING_PREDECESSORS(
      "a scan over every batch that can wait, or every day that it can wait for",
      Costs.longScans(Obstacle.WAITING, false),
      0),
  EXPIRED_SUCCESSORS(
      "a scan over batches that are too poor to follow",
      Costs.longScans(Obstacle.EXPIRED, true),
      0,
      1),
  WAITING_SUCCESSORS(
      "a scan over every batch that can follow", Costs.longScans(Obstacle.WAITING, true), 0),
  MISLEADING_PREDECESSOR(Costs.FILTERED_SCAN, Costs.longScans(Obstacle.MISLEADING, false), 0),
  MISLEADING_SUCCESSOR(Costs.FILTERED_SCAN, Costs.longScans(Obstacle.MISLEADING, true), 0),
  MISLEADING_SHARE(Costs.FILTERED_SCAN, (days, place, dice) -> Costs.expiredShare(days, dice), 0);

  static final int SHORTEST = 60;

  /** Builds a season with the needed batch at a place from 0 to 1. */
  interface Recipe {
    Case build(int days, double place, Dice dice);
  }

  private final String slows;
  private final Recipe recipe;
  private final double[] places;

  LargeTest(Recipe recipe, double... places) {
    this("", recipe, places);
  }

  LargeTest(String slows, Recipe recipe, double... places) {
    this.slows = slows;
    this.recipe = recipe;
    this.places = places;
  }

  /** Returns the suite's tests: one season for each place. */
  List<TestFile> atFullLength() {
    return Arrays.stream(places).mapToObj(this::atFullLength).toList();
  }

  private TestFile atFullLength(double place) {
    String where = place == 0 ? " first" : place == 1 ? " last" : " middle";
    long seed = label().hashCode() + (long) (10 * place);
    return new TestFile(
        label() + (places.length == 1 ? "" : where),
        slows,
        () -> List.of(recipe.build(CONTEST_DAYS, place, new Dice(seed))));
  }

  /** Returns a test of shorter seasons, with the needed batch anywhere. */
  TestFile anywhere(int days, int cases, long seed) {
    return new TestFile(
        label() + " in " + days + " days",
        slows,
        () -> {
          Dice dice = new Dice(seed);
          return Stream.generate(() -> recipe.build(days, dice.between(0, 1000) / 1000.0, dice))
              .limit(cases)
              .toList();
        });
  }

  private String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
