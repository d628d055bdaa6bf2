package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;

/**
 * The season in blocks of 64 days, so that a set of days takes one long per block and a pass can
 * skip a block at a time. Day d is bit d % 64 of block d / 64.
 */
final class Blocks {
  static final int SHIFT = 6;
  static final int SIZE = 1 << SHIFT;

  final int count;

  /** No batch of this block runs out after this day. */
  final int[] furthest;

  /** A batch bought this many days before a purchase, or more, cannot be its predecessor. */
  final int reach;

  Blocks(Case season) {
    count = ((season.days - 1) >> SHIFT) + 1;
    furthest = new int[count];
    int longest = 0;
    for (int block = 0; block < count; block++) {
      int end = Math.min(season.days, (block + 1) << SHIFT);
      int duration = Math.min(season.days, max(season.duration, block << SHIFT, end));
      furthest[block] = Math.min(season.days, end - 1 + duration);
      longest = Math.max(longest, duration);
    }
    reach = longest + season.window;
  }

  /** Returns the first block that can hold a predecessor for {@code day} or a later day. */
  int firstToMatter(int day) {
    return Math.max(0, day - reach) >> SHIFT;
  }

  /** Returns the bits of the block's days before {@code day}. */
  static long before(int day, int block) {
    int days = day - (block << SHIFT);
    return days <= 0 ? 0 : days >= SIZE ? -1L : (1L << days) - 1;
  }

  private static int max(int[] values, int from, int to) {
    int max = 0;
    for (int i = from; i < to; i++) {
      max = Math.max(max, values[i]);
    }
    return max;
  }
}
