package gooseberry.internal.solver;

/**
 * The joy that a sweep aims at. Every comparison with it is made here, so any target above {@link
 * #nearMiss} and up to {@link #nearHit} would have given the very same sweep.
 */
final class Target {
  final long joy;

  /** The largest value that fell short. */
  long nearMiss;

  /** The smallest value that was enough. */
  long nearHit = Long.MAX_VALUE;

  Target(long joy) {
    this.joy = joy;
  }

  boolean isMetBy(long value) {
    if (value < joy) {
      nearMiss = Math.max(nearMiss, value);
      return false;
    }
    nearHit = Math.min(nearHit, value);
    return true;
  }
}
