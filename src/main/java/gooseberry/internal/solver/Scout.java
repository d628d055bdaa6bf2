package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;

/**
 * Carries a plan forward by buying the first batch that is rich enough, and backing up a little at
 * a dead end. It skips the days on which there is fruit, so where the target is easy to meet it is
 * far quicker than a sweep. All that it reaches is truly reached; that it gives up proves nothing.
 */
final class Scout {
  /** The purchases that it can take back. A power of two. */
  private static final int MEMORY = 64;

  private final Case season;

  /** Steps taken by all advances. */
  long work;

  Scout(Case season) {
    this.season = season;
  }

  /**
   * Goes on from a reached purchase, adding to {@code reached}, until it comes to the last window
   * or has taken {@code patience} steps more than it has gained days. Returns the purchase that
   * lasts furthest.
   */
  int advance(int purchase, long target, long[] reached, int patience) {
    // At [depth % MEMORY]: the purchase made at that depth.
    int[] path = new int[MEMORY];
    int[] happiness = season.happiness;
    int lastWindow = season.days - season.window;
    int best = purchase;
    int runOut = season.runOut(purchase);
    int furthest = runOut;
    int depth = 0;
    int forgotten = 0;
    int credit = patience;
    long steps = 0;
    for (int day = runOut; furthest <= lastWindow && credit > 0; credit--, steps++) {
      long overlap = (long) season.window - day + runOut;
      if (day > lastWindow || overlap * happiness[purchase] < target) {
        if (depth == forgotten) {
          break;
        }
        day = purchase + 1;
        purchase = path[--depth & (MEMORY - 1)];
        runOut = season.runOut(purchase);
      } else if (overlap * happiness[day] < target
          || (reached[day >> Blocks.SHIFT] >>> day & 1) != 0) {
        day++;
      } else {
        reached[day >> Blocks.SHIFT] |= 1L << day;
        path[depth++ & (MEMORY - 1)] = purchase;
        forgotten = Math.max(forgotten, depth - MEMORY);
        purchase = day;
        runOut = season.runOut(day);
        day = runOut;
        if (runOut > furthest) {
          // Each day gained buys one more step, which keeps the work linear.
          credit = Math.min(patience, credit + runOut - furthest);
          furthest = runOut;
          best = purchase;
        }
      }
    }
    work += steps;
    return best;
  }
}
