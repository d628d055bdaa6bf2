package gooseberry.internal.seasons.suite;

import static gooseberry.internal.problem.Limits.CONTEST_CASES;
import static gooseberry.internal.problem.Limits.CONTEST_DAYS;
import static gooseberry.internal.seasons.families.Family.OWN_WINDOW;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.families.MixedSeasons;
import gooseberry.internal.text.CaseReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The built-in tests: the sample first, then from small seasons to large ones. docs/suite.md says
 * what each is after. A new test goes here, or in {@link LargeTest} if it is one long season that
 * is built on purpose.
 */
public final class Suite {
  private static final List<TestFile> TESTS = List.copyOf(new Suite().tests);

  private final List<TestFile> tests = new ArrayList<>();
  private final Map<Family, Integer> seeds = new EnumMap<>(Family.class);

  private Suite() {
    addSmall();
    addMedium();
    addLarge();
  }

  /** Returns the tests in the order in which they are run. */
  public static List<TestFile> tests() {
    return TESTS;
  }

  /** Returns the stress test of a round, counted from 1. All odds here are arbitrary. */
  public static TestFile stress(int round) {
    Dice dice = new Dice(round);
    // Most rounds have many small seasons.
    int days = dice.oneIn(3) ? dice.logUniform(CONTEST_DAYS) : dice.between(4, 60);
    if (round % 16 == 0) {
      return dice.pick(EveryOrder.tests(round));
    }
    if (round % 4 == 0) {
      int length = Math.max(Recipe.FEWEST_DAYS, CONTEST_DAYS / dice.logUniform(2000));
      return dice.pick(List.of(LargeTest.values())).anywhere(length, mostCases(length), round);
    }
    Family family = familyForStress(dice);
    int window = family.usualCases > 1 ? OWN_WINDOW : MixedSeasons.window(days, dice);
    long seed = 1000L + round; // Beyond the suite's own seeds.
    return TestFile.of(family, seed, mostCases(days), days, window);
  }

  private static Family familyForStress(Dice dice) {
    if (dice.oneIn(2)) {
      return Family.DECOYS;
    }
    return dice.oneIn(2) ? Family.TINY_CASES : dice.pick(List.of(Family.values()));
  }

  private void addSmall() {
    add("sample", Suite::sample);
    add("every season up to 3 days", () -> EverySeason.ofDays(1, 3).givingUpTo(5));
    add("every season of 4 days", () -> EverySeason.ofDays(4, 4).withWindowFrom(2).givingUpTo(3));
    addSeasonsOfDays(Family.TINY_CASES, 6);
    addSeasonsOfDays(Family.DECOYS, 7);
    addSeasonsOfDays(Family.TINY_CASES, 8);
    addSeasonsOfDays(Family.TIES, 9);
    addSeasonsOfDays(Family.DECOYS, 12);
    addSeasonsOfDays(Family.MIXED, 20);
    addSeasonsOfDays(Family.DECOYS, 20);
    tests.addAll(EveryOrder.tests(/* seed= */ 1));
    addSeasonsOfDays(Family.MIXED, 80);
    addSeasonsOfDays(Family.DECOYS, 40);
  }

  private void addMedium() {
    addSeasonsOfDays(Family.DECOYS, 120);
    add("every kind of decoy", () -> EveryDecoy.inMidSeason(new Dice(1)));
    String pairs = "every pair of kinds at the end";
    add(pairs, () -> EveryDecoy.atTheEnd(Opening.PURCHASE, new Dice(1)));
    add(pairs, () -> EveryDecoy.atTheEnd(Opening.START, new Dice(1)));
    addSeasonsOfDays(Family.MIXED, 400);
    addSeasonsOfDays(Family.DECOYS, 500);
    // Windows that invite a special case.
    addSeasons(Family.TINY_CASES, /* days= */ 1000, /* window= */ 1);
    addSeasons(Family.TINY_CASES, /* days= */ 1000, /* window= */ 500);
    addSeasons(Family.TINY_CASES, /* days= */ 1000, /* window= */ 1000);
    addSeasons(Family.DECOYS, /* days= */ 2000, /* window= */ 667);
    addSeasonsOfDays(Family.MAGNIFIED, 2000);
    addSeasonsOfDays(Family.DECOYS, 2500);
    tests.add(LargeTest.ROADS.anywhere(/* days= */ 4000, mostCases(4000), /* seed= */ 1));
    addSeasonsOfDays(Family.DECOYS, 10_000);
    addSeasonsOfDays(Family.PHOTO_FINISH, 20_000);
    addSeasonsOfDays(Family.MIXED, 40_000);
  }

  private void addLarge() {
    addLongestWithWindow(Family.POOREST_DAYS, 2);
    addLongestWithWindow(Family.RICHEST_DAYS, 1);
    addLongestWithWindow(Family.PHOTO_FINISH, 199_999);
    addLongestWithWindow(Family.PHOTO_FINISH, 100_000);
    addLongestWithWindow(Family.LONG_GAPS, 99_000);
    addLongestWithWindow(Family.DECOYS, 8);
    addLongestWithWindow(Family.DECOYS, 300);
    addLongestWithWindow(Family.DECOYS, 6000);
    add("most probes", () -> ExtremeSeasons.mostProbes(new Dice(1)));
    for (LargeTest test : LargeTest.values()) {
      tests.addAll(test.atFullLength());
    }
    String name = "one long case, then 9999 of ";
    Optional<String> slows =
        Optional.of("work for each case that is as large as the largest case so far");
    tests.add(new TestFile(name + 1, slows, () -> SlowSeasons.longThenOneDay(new Dice(1))));
    tests.add(new TestFile(name + 3, slows, () -> SlowSeasons.longThenThreeDays(new Dice(3))));
    addLongestWithWindow(Family.SLOW_SEARCH, 50_000);
  }

  private void add(String name, Supplier<List<Case>> cases) {
    tests.add(new TestFile(name, cases));
  }

  /** Adds an input with as many seasons of a length as it may hold. */
  private void addSeasonsOfDays(Family family, int days) {
    addSeasons(family, days, OWN_WINDOW);
  }

  private void addLongestWithWindow(Family family, int window) {
    addSeasons(family, CONTEST_DAYS, window);
  }

  private void addSeasons(Family family, int days, int window) {
    // Each family counts its own seeds, so a new test changes no other family's.
    int seed = seeds.merge(family, 1, Integer::sum);
    tests.add(TestFile.of(family, seed, mostCases(days), days, window));
  }

  private static int mostCases(int days) {
    return Math.min(CONTEST_CASES, CONTEST_DAYS / days);
  }

  private static List<Case> sample() {
    try (InputStream in = Objects.requireNonNull(Suite.class.getResourceAsStream("sample.in"));
        CaseReader reader = new CaseReader(in)) {
      List<Case> seasons = new ArrayList<>();
      while (reader.hasNext()) {
        seasons.add(reader.next());
      }
      return seasons;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
