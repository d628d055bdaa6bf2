package gooseberry.internal.solver;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Arrays;

/**
 * Recovers a plan from a set of reached batches, last purchase first.
 *
 * <p>The sweep stores no predecessors. Any reached batch that pairs well enough with a purchase
 * will do, and the scan for one only moves backwards, so a whole trace takes O(n) time.
 */
final class Trace {
  private final Case season;
  private final Blocks blocks;

  /** The set of days bought in the latest trace, up to {@link #last}. */
  private final long[] bought;

  private int last;
  private long joy;

  Trace(Case season, Blocks blocks) {
    this.season = season;
    this.blocks = blocks;
    bought = new long[blocks.count];
  }

  /**
   * Follows a reached purchase back to the season's start, or to a purchase before day {@code
   * from}, and returns the joy of that much of the plan: the target or more.
   */
  long follow(int finisher, long target, int from, long[] reached) {
    last = finisher;
    joy = last < from ? (long) season.window * season.happiness[last] : Long.MAX_VALUE;
    Arrays.fill(bought, Math.min(from, last) >> Blocks.SHIFT, (last >> Blocks.SHIFT) + 1, 0);
    int day = last;
    while (day >= from && day >= season.window) {
      bought[day >> Blocks.SHIFT] |= 1L << day;
      day = predecessor(day, target, reached);
    }
    if (day >= from) {
      bought[day >> Blocks.SHIFT] |= 1L << day;
      joy = Math.min(joy, (long) (season.window - day) * season.happiness[day]);
    }
    return joy;
  }

  /** Returns the plan of the latest trace, which must have gone back to day 0. */
  Answer answer() {
    int count = 0;
    for (int block = 0; block <= last >> Blocks.SHIFT; block++) {
      count += Long.bitCount(bought[block]);
    }
    int[] purchases = new int[count];
    for (int block = 0, filled = 0; filled < count; block++) {
      filled = list(block, purchases, filled);
    }
    return new Answer(joy, purchases);
  }

  private int list(int block, int[] purchases, int filled) {
    for (long set = bought[block]; set != 0; set &= set - 1) {
      purchases[filled++] = (block << Blocks.SHIFT) + Long.numberOfTrailingZeros(set) + 1;
    }
    return filled;
  }

  /** Returns the latest reached batch that pairs with {@code next}, and lowers the joy to suit. */
  private int predecessor(int next, long target, long[] reached) {
    int latest = next - season.window;
    for (int day = latest; ; day--) {
      int block = day >> Blocks.SHIFT;
      // The block's reached days up to this one, with this one in the top bit.
      long set = reached[block] << ~day;
      if (set == 0 || blocks.furthest[block] <= latest) {
        day = block << Blocks.SHIFT;
        continue;
      }
      for (; set > 0; set <<= 1) {
        day--;
      }
      long worth = season.duration[day] <= next - day ? pair(day, next) : 0;
      if (worth >= target) {
        joy = Math.min(joy, worth);
        return day;
      }
    }
  }

  /** Returns the poorest window from the last full one of a batch to the first of the next. */
  private long pair(int day, int next) {
    int runOut = day + season.duration[day];
    long poorer = Math.min(season.happiness[day], season.happiness[next]);
    long inLastWindow = (long) runOut - (season.days - season.window);
    return inLastWindow > 0
        ? inLastWindow * season.happiness[day] + (season.days - next) * poorer
        : (season.window - (next - runOut)) * poorer;
  }
}
