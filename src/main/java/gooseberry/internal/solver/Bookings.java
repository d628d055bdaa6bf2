package gooseberry.internal.solver;

import java.util.Arrays;

/**
 * The reached batches of a stretch, by the day on which they run out. What a sweep books is on
 * trial, until it is kept or taken back in time linear in that sweep's work.
 */
final class Bookings {
  /** The set of days with a booking. Its bits are mirrored, so that the lowest is the latest. */
  final long[] booked;

  /** For each block, the greatest happiness booked. */
  final int[] richestOfBlock;

  /** The latest booked day. */
  int horizon;

  /** The happiness of each booked day's richest batch. A block gets its page when first booked. */
  private final int[][] richest;

  private final long[] keptBooked;
  private final int[] keptRichestOfBlock;
  private int keptHorizon;

  /** The kept bookings that were outbid: the day in the high half, the happiness in the low. */
  private long[] outbid = new long[4];

  private int outbidCount;

  Bookings(int days) {
    richest = new int[Blocks.count(days)][];
    booked = new long[Blocks.count(days)];
    richestOfBlock = new int[booked.length];
    keptBooked = booked.clone();
    keptRichestOfBlock = richestOfBlock.clone();
  }

  static long bit(int day) {
    return Long.MIN_VALUE >>> day;
  }

  int richest(int day) {
    return richest[day >> Blocks.SHIFT][day & (Blocks.SIZE - 1)];
  }

  void book(int day, int happiness) {
    int block = day >> Blocks.SHIFT;
    int place = day & (Blocks.SIZE - 1);
    long bit = bit(day);
    int[] page = richest[block];
    if (page == null) {
      page = richest[block] = new int[Blocks.SIZE];
    } else if ((booked[block] & bit) != 0) {
      if (page[place] >= happiness) {
        return;
      }
      if ((keptBooked[block] & bit) != 0) {
        keptBooked[block] ^= bit;
        if (outbidCount == outbid.length) {
          outbid = Arrays.copyOf(outbid, 2 * outbidCount);
        }
        outbid[outbidCount++] = (long) day << 32 | page[place];
      }
    }
    booked[block] |= bit;
    page[place] = happiness;
    if (happiness > richestOfBlock[block]) {
      richestOfBlock[block] = happiness;
    }
    if (day > horizon) {
      horizon = day;
    }
  }

  /** Keeps all bookings since the last call, or else takes them back. */
  void settle(boolean keep) {
    int blocks = Blocks.count(horizon + 1);
    if (keep) {
      System.arraycopy(booked, 0, keptBooked, 0, blocks);
      System.arraycopy(richestOfBlock, 0, keptRichestOfBlock, 0, blocks);
      keptHorizon = horizon;
    } else {
      for (int i = 0; i < outbidCount; i++) {
        int day = (int) (outbid[i] >> 32);
        richest[day >> Blocks.SHIFT][day & (Blocks.SIZE - 1)] = (int) outbid[i];
        keptBooked[day >> Blocks.SHIFT] |= bit(day);
      }
      System.arraycopy(keptBooked, 0, booked, 0, blocks);
      System.arraycopy(keptRichestOfBlock, 0, richestOfBlock, 0, blocks);
      horizon = keptHorizon;
    }
    outbidCount = 0;
  }
}
