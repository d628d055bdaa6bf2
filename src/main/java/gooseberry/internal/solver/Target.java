package gooseberry.internal.solver;

/** The joy that a sweep aims at, and the nearest values on each side that the sweep went by. */
final class Target {
  final long joy;

  /** Every day that was missed is missed at any target above this. */
  long nearMiss;

  /** Every day that was reached is reached at any target up to this. */
  long nearHit = Long.MAX_VALUE;

  Target(long joy) {
    this.joy = joy;
  }

  /** Returns whether a value is too small, and notes it if so. */
  boolean exceeds(long value) {
    if (value >= joy) {
      return false;
    }
    if (value > nearMiss) {
      nearMiss = value;
    }
    return true;
  }
}
