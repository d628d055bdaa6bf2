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

/**
 * The built-in tests: the sample first, then from small seasons to large ones. docs/suite.md gives
 * the methods by which they are chosen. A new test goes here, or in {@link LargeTest} if it is one
 * long season that is built on purpose.
 */
public final class Suite {
  private static final List<TestFile> TESTS = new Suite().build();

  private final List<TestFile> tests = new ArrayList<>();
  private final Map<Family, Integer> seeds = new EnumMap<>(Family.class);

  private Suite() {}

  /** Returns the tests in the order in which they are run. */
  public static List<TestFile> tests() {
    return TESTS;
  }

  /** Returns the stress test of a round, counted from 1: most are many small seasons. */
  public static TestFile stress(int round) {
    Dice dice = new Dice(round);
    int days = dice.oneIn(3) ? dice.logUniform(CONTEST_DAYS) : dice.between(4, 60);
    if (round % 16 == 0) {
      return dice.pick(RankedSeasons.tests(round));
    }
    if (round % 4 == 0) {
      int length = Math.max(LargeTest.SHORTEST, CONTEST_DAYS / dice.logUniform(2000));
      return dice.pick(List.of(LargeTest.values())).anywhere(length, mostCases(length), round);
    }
    Family family =
        dice.oneIn(2)
            ? Family.DECOYS
            : dice.oneIn(2) ? Family.TINY_CASES : dice.pick(List.of(Family.values()));
    int window = family.usualCases > 1 ? OWN_WINDOW : MixedSeasons.window(days, dice);
    return TestFile.of(family, 1000L + round, mostCases(days), days, window);
  }

  private List<TestFile> build() {
    addSmall();
    addMedium();
    addLarge();
    return List.copyOf(tests);
  }

  private void addSmall() {
    tests.add(new TestFile("sample", Suite::sample));
    tests.add(new TestFile("every season up to 3 days", () -> Exhaustive.seasons(1, 3, 1, 5)));
    tests.add(new TestFile("every season of 4 days", () -> Exhaustive.seasons(4, 4, 2, 3)));
    pack(Family.TINY_CASES, 6);
    pack(Family.DECOYS, 7);
    pack(Family.TINY_CASES, 8);
    pack(Family.TIES, 9);
    pack(Family.DECOYS, 12);
    pack(Family.MIXED, 20);
    pack(Family.DECOYS, 20);
    tests.addAll(RankedSeasons.tests(1));
    pack(Family.MIXED, 80);
    pack(Family.DECOYS, 40);
  }

  private void addMedium() {
    pack(Family.DECOYS, 120);
    tests.add(new TestFile("every kind of decoy", () -> PlantedSeasons.alone(new Dice(1))));
    String pairs = "every pair of kinds at the end";
    tests.add(new TestFile(pairs, () -> PlantedSeasons.inPairsAtTheEnd(true, new Dice(1))));
    tests.add(new TestFile(pairs, () -> PlantedSeasons.inPairsAtTheEnd(false, new Dice(1))));
    pack(Family.MIXED, 400);
    pack(Family.DECOYS, 500);
    // Windows that invite a special case.
    add(Family.TINY_CASES, 1000, 1);
    add(Family.TINY_CASES, 1000, 500);
    add(Family.TINY_CASES, 1000, 1000);
    add(Family.DECOYS, 2000, 667);
    pack(Family.MAGNIFIED, 2000);
    pack(Family.DECOYS, 2500);
    tests.add(LargeTest.ROADS.anywhere(4000, mostCases(4000), 1));
    pack(Family.DECOYS, 10_000);
    pack(Family.PHOTO_FINISH, 20_000);
    pack(Family.MIXED, 40_000);
  }

  private void addLarge() {
    full(Family.POOREST_DAYS, 2);
    full(Family.RICHEST_DAYS, 1);
    full(Family.PHOTO_FINISH, 199_999);
    full(Family.PHOTO_FINISH, 100_000);
    full(Family.LONG_GAPS, 99_000);
    full(Family.DECOYS, 8);
    full(Family.DECOYS, 300);
    full(Family.DECOYS, 6000);
    tests.add(new TestFile("most probes", () -> Extremes.mostProbes(new Dice(1))));

    for (LargeTest test : LargeTest.values()) {
      tests.addAll(test.atFullLength());
    }
    for (int days : new int[] {1, 3}) {
      tests.add(
          new TestFile(
              "one long case, then 9999 of " + days,
              "work for each case that is as large as the largest case so far",
              () -> Costs.longThenShort(days, new Dice(days))));
    }
    full(Family.SLOW_SEARCH, 50_000);
  }

  /** Adds as many seasons of a length as one input may hold. */
  private void pack(Family family, int days) {
    add(family, days, OWN_WINDOW);
  }

  private void full(Family family, int window) {
    add(family, CONTEST_DAYS, window);
  }

  /** Each family counts its own seeds, so a new test changes no other family's. */
  private void add(Family family, int days, int window) {
    tests.add(
        TestFile.of(family, seeds.merge(family, 1, Integer::sum), mostCases(days), days, window));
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
