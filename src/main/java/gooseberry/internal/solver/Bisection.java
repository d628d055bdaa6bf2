package gooseberry.internal.solver;

/**
 * Lowers an upper bound on the joy to the best joy of one stretch, in O(log(m * max b)) runs of its
 * {@link Sweep}. Both bounds snap to values that the runs have met.
 */
final class Bisection {
  /** A streak so long that the next probe is at the ceiling itself. */
  private static final int CERTAIN = 7;

  private final Sweep sweep;
  private final int window;
  private final int end;

  /** How many more times it may turn to a shorter stretch. A limit keeps the worst case. */
  private int detours;

  /** No plan has more joy than this. */
  long ceiling;

  Bisection(Sweep sweep, int window, int end, long ceiling, int detours) {
    this.sweep = sweep;
    this.window = window;
    this.end = end;
    this.ceiling = ceiling;
    this.detours = detours;
  }

  /** Returns the last purchase of a best plan, whose others are among the sweep's possible days. */
  int run() {
    return bisect(0, end);
  }

  private int bisect(long floor, int goal) {
    int finisher = 0;
    long wasted = 0;
    // Successes in a row count up, and failures down.
    int streak = goal == end ? CERTAIN : 0;
    while (floor < ceiling) {
      // Halve the range; after a streak, look ever nearer to the end that it points to.
      long step = (ceiling - floor) >> Math.min(63, 1 << Math.max(0, Math.abs(streak) - 1));
      Target target = new Target(streak > 0 ? ceiling - step : floor + 1 + step);
      long before = sweep.work;
      if (!sweep.run(target, goal)) {
        ceiling = target.nearMiss;
        streak = Math.max(-CERTAIN, Math.min(0, streak) - 1);
        continue;
      }
      floor = target.nearHit;
      finisher = sweep.finisher;
      streak = Math.min(CERTAIN, Math.max(0, streak) + 1);
      // The days beyond a dead end stay undecided, so every success pays for them again. Once that
      // adds up, bisect only as far as the dead end, and try the result.
      wasted += sweep.work - before;
      if (goal == end
          && wasted > end - sweep.origin
          && sweep.horizon() + window < end
          && detours-- > 0) {
        long[] possible = sweep.possible.clone();
        bisect(floor, sweep.horizon() + window);
        sweep.possible = possible;
        wasted = 0;
        streak = CERTAIN;
      }
    }
    return finisher;
  }
}
