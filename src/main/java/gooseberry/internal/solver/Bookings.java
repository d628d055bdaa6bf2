package gooseberry.internal.solver;

import java.util.Arrays;

/**
 * The reached batches of a stretch, by the day on which they run out. What a sweep books is on
 * trial, until it is kept or taken back in time linear in that sweep's work.
 */
final class Bookings {
  /** The set of days with a booking. Its bits are mirrored, so that the lowest is the latest. */
  final long[] booked;

  /** For each booked day, the happiness of the richest batch that runs out on it. */
  final int[] richest;

  /** For each block, the greatest of those. */
  final int[] richestOfBlock;

  /** The latest booked day. */
  int horizon;

  private final long[] keptBooked;
  private final int[] keptRichestOfBlock;
  private int keptHorizon;

  /** The kept bookings that were outbid: the day in the high half, the happiness in the low. */
  private long[] outbid = new long[4];

  private int outbidCount;

  Bookings(int days) {
    richest = new int[days];
    booked = new long[Blocks.count(days)];
    richestOfBlock = new int[booked.length];
    keptBooked = booked.clone();
    keptRichestOfBlock = richestOfBlock.clone();
  }

  static long bit(int day) {
    return Long.MIN_VALUE >>> day;
  }

  void book(int day, int happiness) {
    int block = day >> Blocks.SHIFT;
    if ((booked[block] & bit(day)) != 0 && richest[day] >= happiness) {
      return;
    }
    if ((keptBooked[block] & bit(day)) != 0) {
      keptBooked[block] ^= bit(day);
      if (outbidCount == outbid.length) {
        outbid = Arrays.copyOf(outbid, 2 * outbidCount);
      }
      outbid[outbidCount++] = (long) day << 32 | richest[day];
    }
    booked[block] |= bit(day);
    richest[day] = happiness;
    richestOfBlock[block] = Math.max(richestOfBlock[block], happiness);
    horizon = Math.max(horizon, day);
  }

  void keep() {
    System.arraycopy(booked, 0, keptBooked, 0, Blocks.count(horizon + 1));
    System.arraycopy(richestOfBlock, 0, keptRichestOfBlock, 0, Blocks.count(horizon + 1));
    keptHorizon = horizon;
    outbidCount = 0;
  }

  void takeBack() {
    for (; outbidCount > 0; outbidCount--) {
      int day = (int) (outbid[outbidCount - 1] >> 32);
      richest[day] = (int) outbid[outbidCount - 1];
      keptBooked[day >> Blocks.SHIFT] |= bit(day);
    }
    System.arraycopy(keptBooked, 0, booked, 0, Blocks.count(horizon + 1));
    System.arraycopy(keptRichestOfBlock, 0, richestOfBlock, 0, Blocks.count(horizon + 1));
    horizon = keptHorizon;
  }
}
