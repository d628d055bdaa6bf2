package gooseberry.internal.generate;

import static gooseberry.internal.generate.Family.OWN_WINDOW;
import static gooseberry.internal.problem.Limits.CONTEST_CASES;
import static gooseberry.internal.problem.Limits.CONTEST_DAYS;

import gooseberry.internal.problem.Case;
import gooseberry.internal.text.CaseReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The built-in tests: the sample first, then from small seasons to large ones. */
public final class Suite {
  private final List<TestFile> tests = new ArrayList<>();
  private final Map<Family, Integer> seeds = new EnumMap<>(Family.class);

  private Suite() {}

  /** Returns the tests in the order in which they are run. */
  public static List<TestFile> tests() {
    Suite suite = new Suite();
    suite.addSmall();
    suite.addMedium();
    suite.addLarge();
    return List.copyOf(suite.tests);
  }

  /** Returns the stress test of a round, counted from 1: most are many small seasons. */
  public static TestFile stress(int round) {
    Dice dice = new Dice(round);
    List<Family> all = List.of(Family.values());
    Family family = dice.oneIn(2) ? Family.TINY_CASES : all.get(dice.between(0, all.size() - 1));
    int days = dice.oneIn(3) ? dice.logUniform(CONTEST_DAYS) : dice.between(4, 40);
    int window = family.usualCases() > 1 ? OWN_WINDOW : Mixtures.window(days, dice);
    return TestFile.of(family, 1000L + round, mostCases(days), days, window);
  }

  /** Returns small seasons, found by search, that expose mistakes which random ones seldom do. */
  public static List<Case> rareCases() {
    return stored("rare.in");
  }

  private void addSmall() {
    tests.add(new TestFile("sample", "small seasons", () -> stored("sample.in")));
    tests.add(
        new TestFile("every season up to 3 days", "small seasons", () -> everySeason(1, 3, 1, 5)));
    tests.add(
        new TestFile("every season of 4 days", "small seasons", () -> everySeason(4, 4, 2, 3)));
    tests.add(new TestFile("rare cases", "small seasons", Suite::rareCases));
    pack(Family.TINY_CASES, 6);
    pack(Family.TIES, 8);
    pack(Family.TINY_CASES, 9);
    pack(Family.TINY_CASES, 13);
    pack(Family.TIES, 16);
    pack(Family.TINY_CASES, 20);
  }

  private void addMedium() {
    pack(Family.DEEP_STACK, 40);
    pack(Family.LAST_WINDOW, 40);
    pack(Family.DEEP_LAST_WINDOW, 40);
    pack(Family.PHOTO_FINISH, 40);
    pack(Family.TINY_CASES, 40);
    pack(Family.MIXED, 100);
    pack(Family.MAGNIFIED, 100);
    pack(Family.MIXED, 400);
    // Windows that invite a special case.
    add(Family.TINY_CASES, 1000, 1);
    add(Family.TINY_CASES, 1000, 500);
    add(Family.TINY_CASES, 1000, 1000);
    pack(Family.LONG_GAPS, 1000);
    pack(Family.MAGNIFIED, 2000);
    pack(Family.MIXED, 3000);
    pack(Family.DEEP_STACK, 5000);
    pack(Family.LAST_WINDOW, 5000);
    pack(Family.DEEP_LAST_WINDOW, 5000);
    pack(Family.PHOTO_FINISH, 20_000);
    pack(Family.MAGNIFIED, 20_000);
    add(Family.LONG_BATCHES, 20_000, 3);
    pack(Family.MIXED, 40_000);
  }

  private void addLarge() {
    full(Family.POOREST_DAYS, 2);
    full(Family.RICHEST_DAYS, 1);
    full(Family.RICHEST_DAYS, CONTEST_DAYS);
    full(Family.NEAR_EQUAL, CONTEST_DAYS - 1);
    full(Family.NEAR_EQUAL, 30);
    full(Family.LONG_GAPS, 40_000);
    full(Family.LONG_GAPS, 66_000);
    full(Family.LONG_GAPS, 99_000);
    full(Family.LONG_GAPS, 99_000);
    full(Family.LONG_GAPS, 190_000);
    full(Family.DEEP_STACK, 84_000);
    full(Family.DEEP_STACK, 84_000);
    full(Family.LAST_WINDOW, 150_000);
    full(Family.LAST_WINDOW, 110_000);
    full(Family.LAST_WINDOW, 90_000);
    full(Family.DEEP_LAST_WINDOW, 101_000);
    full(Family.PHOTO_FINISH, 199_999);
    full(Family.PHOTO_FINISH, 199_999);
    full(Family.PHOTO_FINISH, 100_000);
    full(Family.SHORT_BATCHES, 1);
    full(Family.SHORT_BATCHES, 3000);
    full(Family.LONG_BATCHES, 1000);
    full(Family.LOG_UNIFORM, 100);
    full(Family.RARE_RICH, 300);
    full(Family.RISING, 120_000);
    full(Family.RISING, CONTEST_DAYS);
    full(Family.FALLING, 20_000);
    full(Family.EQUAL_DURATIONS, 60_000);
    full(Family.SLOW_SEARCH, 50_000);
  }

  /** Adds as many seasons of a length as one input may hold. */
  private void pack(Family family, int days) {
    add(family, days, OWN_WINDOW);
  }

  private void full(Family family, int window) {
    add(family, CONTEST_DAYS, window);
  }

  /** Each family counts its own seeds, so that a new test does not change the others. */
  private void add(Family family, int days, int window) {
    tests.add(
        TestFile.of(family, seeds.merge(family, 1, Integer::sum), mostCases(days), days, window));
  }

  private static int mostCases(int days) {
    return Math.min(CONTEST_CASES, CONTEST_DAYS / days);
  }

  private static List<Case> everySeason(int minDays, int maxDays, int minWindow, int richest) {
    List<Case> seasons = new ArrayList<>();
    for (int days = minDays; days <= maxDays; days++) {
      for (int window = minWindow; window <= days; window++) {
        seasons.addAll(Exhaustive.seasons(days, window, richest));
      }
    }
    return seasons;
  }

  private static List<Case> stored(String name) {
    try (InputStream in = Objects.requireNonNull(Suite.class.getResourceAsStream(name), name);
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
