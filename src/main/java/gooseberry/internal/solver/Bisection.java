package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;
import java.util.Arrays;

/**
 * Keeps an upper bound on the joy, and lowers it by bisecting over {@link Sweep}.
 *
 * <p>Both bounds snap to real values: a success raises the lower one to the joy of the plan found,
 * and a failure lowers the upper one to the largest value that fell short.
 */
final class Bisection {
  private final Blocks blocks;
  private final Sweep sweep;
  private final Trace trace;

  /** The set of days reached by the latest probe. */
  private final long[] reached;

  /** No plan has more joy than this. */
  long ceiling;

  Bisection(Case season, Blocks blocks, Sweep sweep, Trace trace) {
    this.blocks = blocks;
    this.sweep = sweep;
    this.trace = trace;
    reached = new long[blocks.count];
    // The first window holds one batch at most.
    for (int day = 0; day < season.window; day++) {
      ceiling = Math.max(ceiling, (long) (season.window - day) * season.happiness[day]);
    }
  }

  /**
   * Lowers the ceiling to the best joy of the days [from, to), taking every earlier batch as
   * reached. If those days are the whole season, it leaves an optimal plan traced.
   *
   * @param allowance the work after which it stops short, with a ceiling that is still true
   */
  void narrow(int from, int to, long allowance) {
    int first = from >> Blocks.SHIFT;
    Arrays.fill(reached, blocks.firstToMatter(from), first, -1L);
    long before = sweep.work;
    long top = ceiling;
    long floor = 0;
    while (floor < ceiling && sweep.work - before <= allowance) {
      long target = (floor + ceiling + 1) / 2;
      // The joy tends to be near the top, and failures tend to die early. So while they are cheap,
      // step down from the top in growing strides instead of halving.
      if (floor == 0 && sweep.work - before <= 2L * (to - from)) {
        target = Math.max(target, ceiling - 2 * (top - ceiling));
      }
      Arrays.fill(reached, first, ((to - 1) >> Blocks.SHIFT) + 1, 0);
      reached[first] = Blocks.before(from, first);
      if (sweep.run(target, from, to, reached)) {
        floor = trace.follow(sweep.finisher, target, from, reached);
      } else {
        ceiling = sweep.nearMiss;
      }
    }
  }
}
