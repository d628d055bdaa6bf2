package gooseberry.internal.seasons.suite;

import static gooseberry.internal.problem.Limits.CONTEST_DAYS;
import static gooseberry.internal.seasons.suite.CrowdedSeasons.lastPredecessors;
import static gooseberry.internal.seasons.suite.CrowdedSeasons.lastPurchases;
import static gooseberry.internal.seasons.suite.CrowdedSeasons.predecessors;
import static gooseberry.internal.seasons.suite.CrowdedSeasons.successors;
import static gooseberry.internal.seasons.suite.ExtremeSeasons.widestSearch;
import static gooseberry.internal.seasons.suite.SlowSeasons.scansAhead;
import static gooseberry.internal.seasons.suite.SlowSeasons.scansBack;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Decoys.Offer;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.suite.ExtremeSeasons.Search;
import gooseberry.internal.seasons.suite.SlowSeasons.Obstacle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The long seasons that are built on purpose. Each has the work that it is built to slow down, if
 * any, its {@link Recipe}, and the places at which the suite runs it. Its name seeds its dice.
 */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
enum LargeTest {
  // Against keeping only the best few rivals.
  CROWD_AT_THE_START(CrowdedSeasons::crowdAtTheStart, Place.MIDDLE),
  CROWD_IN_THE_MIDDLE(CrowdedSeasons::crowdInTheMiddle, Place.MIDDLE),
  CROWD_AT_THE_END(CrowdedSeasons::crowdAtTheEnd, Place.MIDDLE),

  // Against a limit on how many batches are kept, or dropped at once, before or after pruning.
  PREDECESSORS(predecessors(Offer.RICHEST), Place.FIRST, Place.LAST),
  UNBEATEN_PREDECESSORS(predecessors(Offer.FALLING_BY_RUN_OUT), Place.EARLY),
  LAST_PREDECESSORS(lastPredecessors(Offer.RICHEST), Place.FIRST, Place.LAST),
  UNBEATEN_LAST_PREDECESSORS(lastPredecessors(Offer.FALLING_BY_RUN_OUT), Place.NEAR_MIDDLE),
  PREDECESSORS_AFTER_A_LULL(CrowdedSeasons::predecessorsAfterALull, Place.EARLY),
  LAST_PREDECESSORS_AFTER_A_LULL(CrowdedSeasons::lastPredecessorsAfterALull, Place.NEAR_MIDDLE),
  SUCCESSORS(successors(Offer.RICHEST), Place.FIRST, Place.LAST),
  UNBEATEN_SUCCESSORS(successors(Offer.RISING_BY_DAY), Place.LATE),
  LAST_PURCHASES(lastPurchases(Offer.RICHEST), Place.FIRST, Place.LAST),
  UNBEATEN_LAST_PURCHASES(lastPurchases(Offer.RISING_BY_DAY), Place.MIDDLE),

  // Also against a search that stops early: 50,000 plans or more have joys just below the best.
  LADDER_OF_LAST_PURCHASES(LargeTest.CLIMBING, lastPurchases(Offer.LADDER), Place.MIDDLE),
  LADDER_OF_PREDECESSORS(LargeTest.CLIMBING, predecessors(Offer.LADDER), Place.MIDDLE),

  // Against a table or a tree that does not span the range in which a partner may lie.
  WIDEST_SEARCH_BACK(widestSearch(Search.BACK), Place.MIDDLE),
  WIDEST_SEARCH_AHEAD(widestSearch(Search.AHEAD), Place.MIDDLE),
  WIDEST_SEARCH_AT_THE_END(widestSearch(Search.AT_THE_END), Place.MIDDLE),

  // Against what each recipe's comment names.
  ROUND_DAYS((days, place, dice) -> ExtremeSeasons.roundDays(days, dice), Place.UNUSED),
  ROADS((days, place, dice) -> CrowdedSeasons.roads(days, dice), Place.UNUSED),
  LARGEST_SHARES(CrowdedSeasons::largestShares, Place.FIRST, Place.MIDDLE, Place.LAST),
  LARGEST_LAST_PURCHASE(ExtremeSeasons::largestLastPurchase, Place.FIRST, Place.LAST),
  LATEST_DEADLINE(ExtremeSeasons::latestDeadline, Place.FIRST, Place.LAST),
  ONE_RUN_OUT(ExtremeSeasons::oneRunOut, Place.FIRST, Place.MIDDLE, Place.LAST),
  NOTHING_DROPPED(ExtremeSeasons::nothingDropped, Place.FIRST, Place.LAST),
  ONE_WINDOW(ExtremeSeasons::oneWindow, Place.FIRST, Place.LAST),
  LONGEST_TEXT((days, place, dice) -> ExtremeSeasons.longestText(days, dice), Place.UNUSED),
  LADDER_IN_ONE_WINDOW(ExtremeSeasons::oneWindow, Place.ALMOST_LAST),

  // Against work that is usually small.
  COLLISIONS(
      "a hash table keyed by happiness",
      (days, place, dice) -> SlowSeasons.collisions(days, dice),
      Place.UNUSED),
  EXPIRED_PREDECESSORS(
      "a scan over batches that can no longer wait",
      scansBack(Obstacle.EXPIRED),
      Place.FIRST,
      Place.MIDDLE,
      Place.LAST),
  WAITING_PREDECESSORS(
      "a scan over every batch that can wait, or every day that it can wait for",
      scansBack(Obstacle.WAITING),
      Place.UNUSED),
  EXPIRED_SUCCESSORS(
      "a scan over batches that are too poor to follow",
      scansAhead(Obstacle.EXPIRED),
      Place.FIRST,
      Place.LAST),
  WAITING_SUCCESSORS(
      "a scan over every batch that can follow", scansAhead(Obstacle.WAITING), Place.UNUSED),
  MISLEADING_PREDECESSOR(LargeTest.FILTERED_SCAN, scansBack(Obstacle.MISLEADING), Place.UNUSED),
  MISLEADING_SUCCESSOR(LargeTest.FILTERED_SCAN, scansAhead(Obstacle.MISLEADING), Place.UNUSED),
  MISLEADING_SHARE(
      LargeTest.FILTERED_SCAN,
      (days, place, dice) -> SlowSeasons.expiredShare(days, dice),
      Place.UNUSED);

  /** A recipe's place. Those off the ends and the middle are arbitrary. */
  private enum Place {
    UNUSED(0),
    FIRST(0),
    EARLY(0.3),
    NEAR_MIDDLE(0.4),
    MIDDLE(0.5),
    LATE(0.7),
    ALMOST_LAST(0.999),
    LAST(1);

    final double fraction;

    Place(double fraction) {
      this.fraction = fraction;
    }
  }

  private static final String CLIMBING = "climbing from plan to plan";
  private static final String FILTERED_SCAN =
      "a scan that rules days out by a best batch that has expired";

  private final Optional<String> slows;
  private final Recipe recipe;
  private final List<Place> places;

  LargeTest(Recipe recipe, Place... places) {
    this.slows = Optional.empty();
    this.recipe = recipe;
    this.places = List.of(places);
  }

  LargeTest(String slows, Recipe recipe, Place... places) {
    this.slows = Optional.of(slows);
    this.recipe = recipe;
    this.places = List.of(places);
  }

  /** Returns the suite's tests: one season for each place. */
  List<TestFile> atFullLength() {
    List<TestFile> tests = new ArrayList<>();
    for (Place place : places) {
      String name = places.size() == 1 ? words(this) : words(this) + " " + words(place);
      long seed = words(this).hashCode() + (long) (10 * place.fraction);
      tests.add(
          test(name, () -> List.of(recipe.build(CONTEST_DAYS, place.fraction, new Dice(seed)))));
    }
    return tests;
  }

  /** Returns a test of shorter seasons, each at a random place. */
  TestFile anywhere(int days, int cases, long seed) {
    return test(words(this) + " in " + days + " days", () -> seasons(days, cases, new Dice(seed)));
  }

  private List<Case> seasons(int days, int cases, Dice dice) {
    List<Case> seasons = new ArrayList<>();
    for (int i = 0; i < cases; i++) {
      double place = dice.between(0, 1000) / 1000.0;
      seasons.add(recipe.build(days, place, dice));
    }
    return seasons;
  }

  private TestFile test(String name, Supplier<List<Case>> cases) {
    return new TestFile(name, slows, cases);
  }

  /** Returns a constant as a test's name spells it: "one run out". */
  static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
