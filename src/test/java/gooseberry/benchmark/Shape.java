package gooseberry.benchmark;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import java.util.List;

/** An input that is measured. */
record Shape(Family family, int window, long seed) {
  static final List<Shape> USUAL =
      List.of(
          of(Family.LONG_BATCHES),
          shortBatches(1),
          shortBatches(30),
          shortBatches(3000),
          shortBatches(50_000),
          of(Family.EQUAL_DURATIONS),
          of(Family.NEAR_EQUAL),
          of(Family.FALLING),
          of(Family.RISING),
          of(Family.LOG_UNIFORM),
          of(Family.RARE_RICH),
          of(Family.TINY_CASES),
          of(Family.SLOW_SEARCH));

  /**
   * The worst that hunts have found at 200,000 days. A seed means another season at another size.
   */
  static final List<Shape> SLOWEST_IN_CONTEST =
      List.of(of(Family.PATCHWORK, 1314), of(Family.DECOYS, 722));

  /** The same at 10,000,000 days: by their work, and by their time beside the C++. */
  static final List<Shape> SLOWEST_LARGE =
      List.of(
          of(Family.PATCHWORK, 597),
          of(Family.PATCHWORK, 479),
          of(Family.DECOYS, 25),
          of(Family.DECOYS, 120));

  static Shape shortBatches(int window) {
    return new Shape(Family.SHORT_BATCHES, window, 1);
  }

  private static Shape of(Family family) {
    return of(family, 1);
  }

  private static Shape of(Family family, long seed) {
    return new Shape(family, Family.OWN_WINDOW, seed);
  }

  String label() {
    return family.label()
        + (window == Family.OWN_WINDOW ? "" : ", m = " + window)
        + (seed == 1 ? "" : ", seed " + seed);
  }

  /** Returns cases with this many days in all. */
  List<Case> generate(int days) {
    int cases = family == Family.TINY_CASES ? family.usualCases : 1;
    return family.generate(seed, cases, days / cases, window);
  }
}
