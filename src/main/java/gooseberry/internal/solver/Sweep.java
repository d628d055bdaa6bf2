package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;
import java.util.Arrays;

/**
 * Decides in one pass over the days whether a target joy can be had.
 *
 * <p>A window meets at most two batches, so a plan has the target exactly when each pair of
 * consecutive purchases has it. A gap of g days between batches j and i is worth (m - g) * min(b_j,
 * b_i). Call a batch <i>reached</i> if such pairs lead to it from the season's start. Reached
 * batches that have run out wait on a stack, latest on top, until (m - g) * b_j falls short. The
 * top has the shortest gap of those left, so it is the best predecessor for today's batch.
 *
 * <p>The season's end differs. If j runs out inside the last window, no window holds the gap and
 * batch i alone. The last window counts instead, so the best predecessor is the one with the
 * largest share of it, which need not be the latest. One more purchase never hurts, so a plan may
 * be required to last to the end.
 *
 * <p>A run takes O(n) time, and the object O(n) space. No product exceeds m * 2^31.
 */
final class Sweep {
  static final int NONE = -1;

  private final Case season;
  private final Blocks blocks;
  private final int window;
  private final int[] duration;
  private final int[] happiness;

  /** The first day of the last window. */
  private final int lastWindow;

  /** At [day & ring]: the best happiness of a reached batch that runs out on that day, or 0. */
  private final int[] richest;

  private final int ring;

  /** Whether a block has any entry in {@link #richest}. */
  private final boolean[] booked;

  /** From [1] to [height]: run-out day in the high half, happiness in the low half. */
  private final long[] stack;

  private int height;
  private long target;

  /** A batch that runs out on this day or later finishes the run. */
  private int goal;

  /** No reached batch runs out after this day. */
  private int horizon;

  /** After a success, the purchase that finished it. */
  int finisher;

  /** After a failure, the largest value that fell short. Every target above it fails alike. */
  long nearMiss;

  /** After a failure, about the last day on which anything could be bought. */
  int deadEnd;

  /** Days and blocks visited by all runs. */
  long work;

  Sweep(Case season, Blocks blocks) {
    this.season = season;
    this.blocks = blocks;
    window = season.window;
    duration = season.duration;
    happiness = season.happiness;
    lastWindow = season.days - window;
    ring = 2 * Integer.highestOneBit(blocks.reach + Blocks.SIZE) - 1;
    richest = new int[Math.min(season.days, ring + 1)];
    booked = new boolean[blocks.count];
    stack = new long[Math.min(season.days, 2 * window + 2 * Blocks.SIZE) + 2];
  }

  /**
   * Returns whether a plan can keep every window at the target or above from day {@code from} until
   * one of its batches lasts to day {@code to}, or to the season's end if that comes first.
   *
   * @param target at least 1
   * @param from at most n - m
   * @param reached a set of days: those before {@code from} are taken as reached, and the run adds
   *     those that it reaches
   */
  boolean run(long target, int from, int to, long[] reached) {
    this.target = target;
    goal = Math.min(to, season.days);
    finisher = NONE;
    nearMiss = 0;
    horizon = 0;
    height = 0;
    deadEnd = from;
    int block = Math.max(0, from - window) >> Blocks.SHIFT;
    if (block == 0) {
      // The start acts as a batch that is richer than any other and runs out on day 0.
      stack[++height] = Integer.MAX_VALUE;
    }
    bookEarlier(from, reached);
    for (; finisher == NONE && block < blocks.count; block++) {
      if (height > 0 || booked[block]) {
        reached[block] |= sweep(block);
      } else if (block << Blocks.SHIFT > horizon) {
        break;
      }
      work++;
    }
    for (; block < blocks.count && block << Blocks.SHIFT <= horizon; block++) {
      erase(block);
      work++;
    }
    return finisher != NONE;
  }

  /** Books the batches taken as reached that can still precede a purchase from day {@code from}. */
  private void bookEarlier(int from, long[] reached) {
    for (int block = blocks.firstToMatter(from); block << Blocks.SHIFT < from; block++) {
      work++;
      if (blocks.furthest[block] <= from - window) {
        continue;
      }
      for (long set = reached[block] & Blocks.before(from, block); set != 0; set &= set - 1) {
        work++;
        horizon = Math.max(horizon, blocks.furthest[block]);
        int day = (block << Blocks.SHIFT) + Long.numberOfTrailingZeros(set);
        if (season.runOut(day) > from - window
            && meets((long) window * happiness[day])
            && !book(day)) {
          return;
        }
      }
    }
  }

  /** Sweeps one block's days and returns those reached. */
  private long sweep(int block) {
    if (height + Blocks.SIZE + 1 > 2 * (window + Blocks.SIZE)) {
      // Run-out days differ, so all but the top m entries are at least m days old.
      System.arraycopy(stack, height - window + 1, stack, 1, window);
      height = window;
    }
    int start = block << Blocks.SHIFT;
    int end = Math.min(season.days, start + Blocks.SIZE);
    int split = Math.max(start, Math.min(end, lastWindow + 1));
    long found = sweepOrdinaryDays(start, split);
    if (found != 0) {
      horizon = Math.max(horizon, blocks.furthest[block]);
    }
    if (split < end && finisher == NONE) {
      sweepLastWindow(split, end);
    }
    erase(block);
    deadEnd = end;
    work += end - start;
    return found;
  }

  /** Sweeps days up to the last window's first. This is the hot loop, so it works on locals. */
  private long sweepOrdinaryDays(int start, int end) {
    int[] richest = this.richest;
    long[] stack = this.stack;
    int height = this.height;
    long found = 0;
    days:
    for (int day = start; day < end; day++) {
      int rate = richest[day & ring];
      if (rate != 0) {
        stack[++height] = (long) day << 32 | rate;
      }
      long overlap;
      for (; ; height--) {
        if (height == 0) {
          continue days;
        }
        long top = stack[height];
        overlap = window - day + (top >> 32);
        if (meets(overlap * (int) top)) {
          break;
        }
      }
      if (meets(overlap * happiness[day])) {
        found |= 1L << day;
        if (!book(day)) {
          break;
        }
      }
    }
    this.height = height;
    return found;
  }

  /** After the last window's first day, any purchase lasts to the end and finishes the run. */
  private void sweepLastWindow(int start, int end) {
    for (int day = start; day < end; day++) {
      long entry = (long) day << 32 | richest[day & ring];
      if (share(entry) > (height == 0 ? 0 : Math.max(0, share(stack[height])))) {
        stack[++height] = entry;
      }
      while (height > 0 && !meets(overlap(stack[height], day) * (int) stack[height])) {
        height--;
      }
      if (height > 0) {
        long top = stack[height];
        long days = Math.min(overlap(top, day), season.days - day);
        if (meets(Math.max(0, share(top)) + days * happiness[day])) {
          finisher = day;
          return;
        }
      }
    }
  }

  /** Notes when a reached batch runs out, or returns false because it finishes the run. */
  private boolean book(int day) {
    if (duration[day] >= goal - day) {
      finisher = day;
      return false;
    }
    int runOut = day + duration[day];
    richest[runOut & ring] = Math.max(richest[runOut & ring], happiness[day]);
    booked[runOut >> Blocks.SHIFT] = true;
    return true;
  }

  private void erase(int block) {
    if (booked[block]) {
      booked[block] = false;
      int start = (block << Blocks.SHIFT) & ring;
      Arrays.fill(richest, start, Math.min(richest.length, start + Blocks.SIZE), 0);
    }
  }

  /** Returns m - g: the days with fruit in a window that holds the gap from entry to day. */
  private long overlap(long entry, int day) {
    return window - day + (entry >> 32);
  }

  /** Returns what the entry's batch gives the last window; at most 0 if it runs out before. */
  private long share(long entry) {
    return ((entry >> 32) - lastWindow) * (int) entry;
  }

  /** The one place that looks at the target, which is what makes {@link #nearMiss} sound. */
  private boolean meets(long value) {
    if (value >= target) {
      return true;
    }
    if (value > nearMiss) {
      nearMiss = value;
    }
    return false;
  }
}
