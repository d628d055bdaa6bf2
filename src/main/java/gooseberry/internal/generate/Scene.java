package gooseberry.internal.generate;

import static gooseberry.internal.problem.Limits.CONTEST_DAYS;

import gooseberry.internal.generate.Costs.Obstacle;
import gooseberry.internal.generate.Decoys.Offer;
import gooseberry.internal.problem.Case;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The large seasons that are built on purpose, and where the suite puts the needed batch in each.
 */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
enum Scene {
  CROWD_AT_THE_START("keeping only the best few first purchases", Extremes::crowdAtTheStart, 0.5),
  CROWD_IN_THE_MIDDLE("keeping only the best few rivals", Extremes::crowdInTheMiddle, 0.5),
  CROWD_AT_THE_END("keeping only the best few in the last window", Extremes::crowdAtTheEnd, 0.5),
  PREDECESSORS(
      "a limit on the predecessors kept, or on how many are dropped at once",
      (days, place, dice) -> Extremes.predecessors(days, place, false, Offer.RICHEST, dice),
      0,
      1),
  UNBEATEN_PREDECESSORS(
      "a limit on the predecessors kept after pruning",
      (days, place, dice) ->
          Extremes.predecessors(days, place, false, Offer.FALLING_BY_RUN_OUT, dice),
      0.3),
  LAST_PREDECESSORS(
      "a limit on the predecessors kept in the last window",
      (days, place, dice) -> Extremes.predecessors(days, place, true, Offer.RICHEST, dice),
      0,
      1),
  UNBEATEN_LAST_PREDECESSORS(
      "a limit on the predecessors kept in the last window after pruning",
      (days, place, dice) ->
          Extremes.predecessors(days, place, true, Offer.FALLING_BY_RUN_OUT, dice),
      0.4),
  PREDECESSORS_AFTER_A_LULL(
      "a limit on how many predecessors are dropped at once after pruning",
      (days, place, dice) -> Extremes.afterALull(days, place, false, dice),
      0.3),
  LAST_PREDECESSORS_AFTER_A_LULL(
      "a limit on how many are dropped at once in the last window after pruning",
      (days, place, dice) -> Extremes.afterALull(days, place, true, dice),
      0.4),
  SUCCESSORS(
      "a limit on the successors kept by a backward sweep",
      (days, place, dice) -> Extremes.successors(days, place, Offer.RICHEST, dice),
      0,
      1),
  UNBEATEN_SUCCESSORS(
      "a limit on the successors kept after pruning",
      (days, place, dice) -> Extremes.successors(days, place, Offer.RISING_BY_DAY, dice),
      0.7),
  LAST_PURCHASES(
      "a limit on the last purchases tried, or on a gap",
      (days, place, dice) -> Extremes.lastPurchases(days, place, Offer.RICHEST, dice),
      0,
      1),
  UNBEATEN_LAST_PURCHASES(
      "a limit on the last purchases tried after pruning",
      (days, place, dice) -> Extremes.lastPurchases(days, place, Offer.RISING_BY_DAY, dice),
      0.5),
  LADDER_OF_LAST_PURCHASES(
      "climbing from plan to plan, or a search that stops early",
      (days, place, dice) -> Extremes.lastPurchases(days, place, Offer.LADDER, dice),
      0.5),
  LADDER_OF_PREDECESSORS(
      "climbing from plan to plan, or a search that stops early",
      (days, place, dice) -> Extremes.predecessors(days, place, false, Offer.LADDER, dice),
      0.5),
  WIDEST_SEARCH_BACK(
      "a table or a tree that does not span the range of predecessors",
      (days, place, dice) -> Extremes.widestSearch(days, place, false, 0, dice),
      0.5),
  WIDEST_SEARCH_AHEAD(
      "a table or a tree that does not span the range of successors",
      (days, place, dice) -> Extremes.widestSearch(days, place, true, 0, dice),
      0.5),
  WIDEST_SEARCH_AT_THE_END(
      "a table that does not span the last window, or a slip on that window's first day",
      (days, place, dice) -> Extremes.widestSearch(days, place, true, 1, dice),
      0.5),
  ROUND_DAYS(
      "a slip at the edge of a block, or a ring that is too short",
      (days, place, dice) -> Extremes.roundDays(days, dice),
      0),
  ROADS(
      "settling a part of the plan before the joy is known",
      (days, place, dice) -> Traps.roads(days, dice),
      0),
  LARGEST_SHARES(
      "a share of the last window that is rounded, capped or packed",
      Extremes::largestShares,
      0,
      0.5,
      1),
  ONE_RUN_OUT(
      "a limit on the batches that run out together, or on a duration",
      Extremes::oneRunOut,
      0,
      0.5,
      1),
  NOTHING_DROPPED("a stack or a recursion with too little room", Extremes::nothingDropped, 0, 1),
  ONE_WINDOW("narrow numbers and low search bounds", Extremes::oneWindow, 0, 1),
  LONGEST_TEXT(
      "an input buffer with too little room",
      (days, place, dice) -> Extremes.longestText(days, dice),
      0),
  LADDER_IN_ONE_WINDOW(
      "a limit on the last purchases kept after pruning", Extremes::oneWindow, 0.999),
  COLLISIONS(
      "a hash table keyed by happiness", (days, place, dice) -> Costs.collisions(days, dice), 0),
  EXPIRED_PREDECESSORS(
      "a scan over batches that can no longer wait",
      (days, place, dice) -> Costs.longScans(days, Obstacle.EXPIRED, place, false, dice),
      0,
      0.5,
      1),
  WAITING_PREDECESSORS(
      "a scan over every batch that can wait, or every day that it can wait for",
      (days, place, dice) -> Costs.longScans(days, Obstacle.WAITING, place, false, dice),
      0),
  EXPIRED_SUCCESSORS(
      "a scan over batches that are too poor to follow",
      (days, place, dice) -> Costs.longScans(days, Obstacle.EXPIRED, place, true, dice),
      0,
      1),
  WAITING_SUCCESSORS(
      "a scan over every batch that can follow",
      (days, place, dice) -> Costs.longScans(days, Obstacle.WAITING, place, true, dice),
      0);

  static final int SHORTEST = 60;

  /** Builds a season with the needed batch at a place from 0 to 1. */
  private interface Recipe {
    Case build(int days, double place, Dice dice);
  }

  private final String purpose;
  private final Recipe recipe;
  private final double[] places;

  Scene(String purpose, Recipe recipe, double... places) {
    this.purpose = purpose;
    this.recipe = recipe;
    this.places = places;
  }

  /** Returns the suite's tests: one season of full length for each place. */
  List<TestFile> tests() {
    return Arrays.stream(places)
        .mapToObj(
            place ->
                new TestFile(
                    label()
                        + (places.length == 1
                            ? ""
                            : place == 0 ? " first" : place == 1 ? " last" : " middle"),
                    purpose,
                    () ->
                        List.of(
                            recipe.build(
                                CONTEST_DAYS,
                                place,
                                new Dice(label().hashCode() + (long) (10 * place))))))
        .toList();
  }

  /** Returns a test of shorter seasons, with the needed batch anywhere. */
  TestFile anywhere(int days, int cases, long seed) {
    return new TestFile(
        label() + " in " + days + " days",
        purpose,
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
