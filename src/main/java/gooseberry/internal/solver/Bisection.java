package gooseberry.internal.solver;

/**
 * Finds the best joy of one stretch in O(log(m * max b)) runs of its {@link Sweep}. Both bounds
 * snap to values that the runs have met, and the probes are chosen to leave few days undecided.
 */
final class Bisection {
  /** After a streak so long, a step is 2^-32 of the range. */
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
    long successWork = 0;
    long succeededAt = 0;
    // Successes in a row count up, and failures down. Failures end sooner, so begin high.
    int streak = 2;
    for (boolean maySample = true; floor < ceiling; ) {
      // Every other probe may split the undecided days. The others split the range: in half, or
      // after a streak ever nearer to the end that it points to.
      long sampled = maySample ? sweep.typicalValue(floor, ceiling) : 0;
      long step = (ceiling - floor) >> (1 << (Math.abs(streak) - 1));
      target = new Target(sampled > 0 ? sampled : streak > 0 ? ceiling - step : floor + 1 + step);
      maySample = sampled == 0;
      long before = sweep.work;
      if (sweep.run(target, sampled > 0)) {
        floor = target.nearHit;
        successWork = sweep.work - before;
        succeededAt = sweep.work;
        // A sample from a cluster just above the floor says nothing of the rest of the range.
        streak = sampled > 0 ? streak : Math.min(LONGEST_STREAK, Math.max(0, streak) + 1);
        continue;
      }
      ceiling = target.nearMiss;
      streak = Math.max(-LONGEST_STREAK, Math.min(0, streak) - 1);
      // Each success pays again for the days beyond a dead end. Where those are most, stay high,
      // until the failures have together cost as much.
      if (8 * (sweep.work - before) < successWork && sweep.work - succeededAt < successWork) {
        streak = 3;
        maySample = false;
      }
    }
    return ceiling;
  }
}
