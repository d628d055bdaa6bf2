package gooseberry.internal.solver;

/**
 * Finds the best joy of one stretch in O(log(m * max b)) runs of its {@link Sweep}. Both bounds
 * snap to values that the runs have met, and the probes are chosen to leave few days undecided.
 */
final class Bisection {
  /** Failures end sooner than successes, so the first probe is three quarters up the range. */
  private static final int FIRST_STREAK = 2;

  /** A step is then 2^-32 of the range. With no streaks, some seasons take thrice the work. */
  private static final int LONGEST_STREAK = 6;

  private Bisection() {}

  /** Returns the stretch's best joy, or the ceiling if that is less. */
  static long bestJoy(Sweep sweep, long ceiling) {
    Target target = new Target(ceiling);
    if (sweep.run(target, false)) {
      return ceiling;
    }
    ceiling = target.nearMiss;
    long floor = 0;
    // Successes in a row count up, and failures down.
    int streak = FIRST_STREAK;
    for (boolean maySample = true; floor < ceiling; ) {
      // Every other probe may split the undecided days. The others split the range: in half, or
      // after a streak ever nearer to the end that it points to.
      long sampled = maySample ? sweep.typicalValue(floor, ceiling) : 0;
      long step = (ceiling - floor) >> (1 << (Math.abs(streak) - 1));
      target = new Target(sampled > 0 ? sampled : streak > 0 ? ceiling - step : floor + 1 + step);
      maySample = sampled == 0;
      if (sweep.run(target, sampled > 0)) {
        floor = target.nearHit;
        // A sample from a cluster just above the floor says nothing of the rest of the range.
        streak = sampled > 0 ? streak : Math.min(LONGEST_STREAK, Math.max(0, streak) + 1);
      } else {
        ceiling = target.nearMiss;
        streak = Math.max(-LONGEST_STREAK, Math.min(0, streak) - 1);
      }
    }
    return ceiling;
  }
}
