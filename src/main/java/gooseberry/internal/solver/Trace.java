package gooseberry.internal.solver;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;

/**
 * Recovers a plan from a set of reached batches, last purchase first.
 *
 * <p>The sweep stores no predecessors. Any reached batch that pairs well enough with a purchase
 * will do, and the scan for one only moves backwards, so a whole trace takes O(n) time.
 */
final class Trace {
  private Trace() {}

  /** Returns the plan that ends with a purchase, of days that are all reached at this joy. */
  static Answer back(Case season, int last, long joy, long[] reached) {
    long[] bought = new long[reached.length];
    int count = 1;
    int day = last;
    for (; day >= season.window; day = predecessor(season, day, joy, reached), count++) {
      bought[day >> Blocks.SHIFT] |= 1L << day;
    }
    bought[day >> Blocks.SHIFT] |= 1L << day;
    int[] purchases = new int[count];
    for (int block = 0, filled = 0; filled < count; block++) {
      filled = list(bought[block], block << Blocks.SHIFT, purchases, filled);
    }
    return new Answer(joy, purchases);
  }

  private static int list(long days, int start, int[] purchases, int filled) {
    for (long set = days; set != 0; set &= set - 1) {
      purchases[filled++] = start + Blocks.lowest(set) + 1;
    }
    return filled;
  }

  /** Returns the latest reached batch that pairs with {@code next}. */
  private static int predecessor(Case season, int next, long joy, long[] reached) {
    for (int day = next - season.window; ; day--) {
      // The block's reached days up to this one, with this one in the top bit.
      long set = reached[day >> Blocks.SHIFT] << ~day;
      if (set == 0) {
        day &= -Blocks.SIZE;
      } else if (set < 0 && season.duration[day] <= next - day) {
        int runOut = day + season.duration[day];
        int overlap = season.window - (next - runOut);
        long shared = Math.max(0, runOut - (season.days - season.window));
        int poorer = Math.min(season.happiness[day], season.happiness[next]);
        if (shared * season.happiness[day] + (overlap - shared) * poorer >= joy) {
          return day;
        }
      }
    }
  }
}
