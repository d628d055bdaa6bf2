package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;
import java.util.Arrays;

/**
 * Decides in one pass over a stretch of days whether a target joy can be had there.
 *
 * <p>A window meets at most two batches, so a plan has the target exactly when each pair of
 * consecutive purchases has it. A gap of g days between batches j and i is worth (m - g) * min(b_j,
 * b_i). Call a batch <i>reached</i> if such pairs lead to it. The best predecessor for a day is the
 * latest reached batch that can still wait; in the last window, the one with the largest share.
 *
 * <p>Successive runs are the probes of one bisection. So what a failed run reaches is reached in
 * every later one, and what a successful run misses is missed in every later one. A run visits only
 * the days still undecided, and looks for their predecessors on demand.
 *
 * <p>Time and space are linear in the stretch's length. No product exceeds m * 2^31. Inside this
 * class, days count from {@link #origin}.
 */
final class Sweep {
  private static final int NONE = -1;
  private static final int SAMPLES = 16;

  /** The first day of a block, a window or more before the stretch. */
  final int origin;

  /** The set of days that no successful run has missed. */
  final long[] possible;

  /** The set of days that the latest run has reached for the first time. */
  final long[] found;

  /** The purchase that finished the latest success, as a day of the season. */
  int finisher;

  /** Days, bookings and blocks visited: a measure of time that needs no clock. */
  long work;

  private final int window;
  private final int[] duration;
  private final int[] happiness;
  private final int lastWindow;
  private final int goal;
  private final Bookings bookings;

  /** The set of days that a failed run has reached. Their bookings are kept. */
  private final long[] sure;

  /** The bookings that this run has no more use for, mirrored as they are. */
  private final long[] dropped;

  /** The blocks behind this run that may hold a booking of use, the latest on top. */
  private final int[] stack;

  /** For each block, what its last day was worth in the latest run: a sample to steer by. */
  private final long[] values;

  private int height;
  private int swept;
  private boolean through;
  private long largestShare;

  /**
   * Prepares the days [from, to), where {@code from} is at most n - m.
   *
   * @param reach more days than any batch lasts; no batch before {@code from} may last to {@code
   *     to}
   * @param earlier a set of the season's days: those before {@code from} are taken as reached
   */
  Sweep(Case season, int from, int to, int reach, long[] earlier) {
    window = season.window;
    duration = season.duration;
    happiness = season.happiness;
    goal = to;
    origin = Math.max(0, from - window) & -Blocks.SIZE;
    lastWindow = season.days - window - origin;
    int days = Math.min(season.days, to + window) - origin;
    bookings = new Bookings(days);
    possible = new long[Blocks.count(days)];
    found = possible.clone();
    sure = possible.clone();
    dropped = possible.clone();
    values = possible.clone();
    stack = new int[possible.length];
    int first = (from - origin) >> Blocks.SHIFT;
    Arrays.fill(possible, first, possible.length, -1L);
    possible[first] <<= from;
    possible[possible.length - 1] &= -1L >>> -days;
    if (origin == 0) {
      // The start acts as a batch that is richer than any other and runs out on day 0.
      bookings.book(0, Integer.MAX_VALUE);
    }
    for (int day = Math.max(0, from - reach); day < from; day++, work++) {
      long rest = earlier[day >> Blocks.SHIFT] >>> day;
      if (rest == 0) {
        day |= Blocks.SIZE - 1;
      } else if ((rest & 1) != 0 && day + duration[day] >= origin) {
        bookings.book(day + duration[day] - origin, happiness[day]);
      }
    }
    bookings.settle(true);
  }

  /** Returns the furthest day of the season to which a surely reached batch lasts. */
  int horizon() {
    return origin + bookings.horizon;
  }

  /**
   * Returns whether a plan can keep every window at the target until one of its batches lasts to
   * the stretch's end.
   *
   * @param thorough whether a success goes on as far as the failures went, to decide those days too
   */
  boolean run(Target target, boolean thorough) {
    through = false;
    height = 0;
    largestShare = 0;
    int reach = thorough ? bookings.horizon + window : 0;
    for (swept = 0;
        swept < found.length
            && swept << Blocks.SHIFT < (through ? reach : bookings.horizon + window);
        swept++) {
      sweep(swept, target);
    }
    for (int block = 0; block < swept; block++, work++) {
      if (through) {
        possible[block] = sure[block] | found[block];
      } else {
        sure[block] |= found[block];
      }
    }
    bookings.settle(!through);
    return through;
  }

  /** Returns a middling one of the latest run's values in (floor, ceiling], or 0 if it had few. */
  long typicalValue(long floor, long ceiling) {
    int count = 0;
    for (int block = 0; block < swept; block++) {
      values[count] = values[block];
      count += values[count] > floor && values[count] <= ceiling ? 1 : 0;
    }
    if (count < SAMPLES) {
      return 0;
    }
    for (int i = 0; i < SAMPLES; i++) {
      values[i] = values[i * (count / SAMPLES)];
    }
    Arrays.sort(values, 0, SAMPLES);
    return values[SAMPLES * 5 / 8];
  }

  private void sweep(int block, Target target) {
    found[block] = 0;
    dropped[block] = 0;
    values[block] = 0;
    if (height == 0 && bookings.booked[block] == 0) {
      return;
    }
    long undecided = possible[block] & ~sure[block];
    int ordinary = lastWindow + 1 - (block << Blocks.SHIFT);
    if (ordinary < Blocks.SIZE) {
      // The days up to the last window's first make the last bookings.
      long late = ordinary <= 0 ? -1L : -1L << ordinary;
      visit(block, undecided & ~late, target);
      dropSmallShares(block);
      undecided &= late;
    }
    if (undecided != 0) {
      visit(block, undecided, target);
    }
    if (bookings.booked[block] != dropped[block]) {
      stack[height++] = block;
    }
  }

  /** The hot loop: books those of a block's days that can follow some predecessor. */
  private void visit(int block, long days, Target target) {
    int runOut = 0;
    long rate = 0;
    long worth = 0;
    for (long set = days; set != 0; set &= set - 1, work++) {
      int day = (block << Blocks.SHIFT) + Blocks.lowest(set);
      long own = happiness[origin + day];
      // The predecessor found last often serves again. If not, look only for a day with a chance.
      worth = (window - (day - runOut)) * (own < rate ? own : rate);
      if (worth < target.joy) {
        long atBest =
            day > lastWindow ? largestShare + (lastWindow + window - day) * own : window * own;
        int best = target.exceeds(atBest) ? NONE : latestWaiting(day, target);
        if (best == NONE) {
          continue;
        }
        runOut = best;
        rate = bookings.richest(runOut);
        long shared = runOut > lastWindow ? runOut - lastWindow : 0;
        worth = shared * rate + (window - (day - runOut) - shared) * (own < rate ? own : rate);
        if (target.exceeds(worth)) {
          continue;
        }
      }
      target.nearHit = Math.min(target.nearHit, worth);
      found[block] |= set & -set;
      if (duration[origin + day] >= goal - (origin + day)) {
        finisher = origin + day;
        through = true;
      } else {
        bookings.book(day + duration[origin + day], (int) own);
      }
    }
    values[block] = worth;
  }

  /** Returns the latest booking that can wait for a day, or NONE. Those that cannot are dropped. */
  private int latestWaiting(int day, Target target) {
    int latest = day;
    long set = (bookings.booked[day >> Blocks.SHIFT] & ~dropped[day >> Blocks.SHIFT]) >>> ~day;
    while (true) {
      for (; set != 0; set &= set - 1, work++) {
        int runOut = latest - Blocks.lowest(set);
        if (!target.exceeds((long) (window - (day - runOut)) * bookings.richest(runOut))) {
          return runOut;
        }
        dropped[runOut >> Blocks.SHIFT] |= Bookings.bit(runOut);
      }
      if (height == 0) {
        return NONE;
      }
      int block = stack[height - 1];
      latest = (block << Blocks.SHIFT) + Blocks.SIZE - 1;
      set = bookings.booked[block] & ~dropped[block];
      if (set == 0
          || target.exceeds((long) (window - (day - latest)) * bookings.richestOfBlock[block])) {
        set = 0;
        height--;
      }
    }
  }

  /** Leaves in the last window only ever larger shares, so that the latest is again the best. */
  private void dropSmallShares(int block) {
    int start = block << Blocks.SHIFT;
    if ((long) (start + Blocks.SIZE - lastWindow) * bookings.richestOfBlock[block] < largestShare) {
      dropped[block] = bookings.booked[block];
      return;
    }
    for (long set = Long.reverse(bookings.booked[block]); set != 0; set &= set - 1, work++) {
      int runOut = start + Blocks.lowest(set);
      if (share(runOut) > largestShare) {
        largestShare = share(runOut);
      } else if (runOut > lastWindow) {
        dropped[block] |= Bookings.bit(runOut);
      }
    }
  }

  /** Returns what a booking gives the last window; at most 0 if it runs out before. */
  private long share(int runOut) {
    return (long) (runOut - lastWindow) * bookings.richest(runOut);
  }
}
