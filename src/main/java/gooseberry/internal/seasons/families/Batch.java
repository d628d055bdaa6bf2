package gooseberry.internal.seasons.families;

/** A batch placed on purpose: the day of its sale, the first day without it, and its happiness. */
public record Batch(int day, int runOut, long happiness) {
  /** The season's start, as the predecessor of a first purchase. */
  public static final Batch START = new Batch(-1, 0, SeasonBuilder.RICHEST);

  /** Returns the poorest window from this batch to the next purchase; at most 0 if none can be. */
  public long worthWith(Batch next, int days, int window) {
    long overlap = next.day < runOut ? 0 : window - (next.day - runOut);
    long shared = Math.max(0, Math.min(overlap, runOut - (days - window)));
    return shared * happiness + (overlap - shared) * Math.min(happiness, next.happiness);
  }

  /** Returns the days of this batch that a window needs to have a joy. */
  public long daysFor(long joy) {
    return divideUp(joy, happiness);
  }

  public static long divideUp(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
