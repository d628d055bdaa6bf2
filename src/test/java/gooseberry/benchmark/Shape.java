package gooseberry.benchmark;

import gooseberry.internal.generate.Family;
import gooseberry.internal.problem.Case;
import java.util.List;

/** The inputs that are measured. */
public enum Shape {
  LONG_BATCHES(Family.LONG_BATCHES),
  SHORT_1(Family.SHORT_BATCHES, 1),
  SHORT_30(Family.SHORT_BATCHES, 30),
  SHORT_3000(Family.SHORT_BATCHES, 3000),
  SHORT_50000(Family.SHORT_BATCHES, 50_000),
  EQUAL_DURATIONS(Family.EQUAL_DURATIONS),
  NEAR_EQUAL(Family.NEAR_EQUAL),
  FALLING(Family.FALLING),
  RISING(Family.RISING),
  LOG_UNIFORM(Family.LOG_UNIFORM),
  RARE_RICH(Family.RARE_RICH),
  TINY_CASES(Family.TINY_CASES),
  SLOW_SEARCH(Family.SLOW_SEARCH);

  private final Family family;
  private final int window;

  Shape(Family family) {
    this(family, Family.OWN_WINDOW);
  }

  Shape(Family family, int window) {
    this.family = family;
    this.window = window;
  }

  String label() {
    return family.label() + (window == Family.OWN_WINDOW ? "" : ", m = " + window);
  }

  /** Returns cases with this many days in all. */
  List<Case> generate(int days) {
    return family.generate(1, family.usualCases(), days / family.usualCases(), window);
  }
}
