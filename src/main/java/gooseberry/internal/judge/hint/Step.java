package gooseberry.internal.judge.hint;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Batch;

/**
 * Two purchases in a row, in a plan that aims for a joy.
 *
 * @param from the earlier one, or {@link Batch#START} if {@code to} is the plan's first
 */
record Step(Case season, long joy, Batch from, Batch to) {
  boolean isFirst() {
    return from.equals(Batch.START);
  }

  /** Returns the days without fruit between the two; below 0 if they overlap. */
  int gap() {
    return to.day() - from.runOut();
  }

  /** Returns the first day of the season's last window, counted from 0. */
  int lastWindowStart() {
    return season.days - season.window;
  }

  /** Returns the days that the earlier batch has of the last window. */
  int daysInLastWindow() {
    return Math.max(0, from.runOut() - lastWindowStart());
  }

  /** Returns the days by which the later batch outlasts the season; below 0 if it ends before. */
  int daysPastTheEnd() {
    return to.day() + season.duration[to.day()] - season.days;
  }

  /** Returns the sum of a window that holds the earlier batch's last days and then a gap. */
  long afterWaiting(int gap) {
    return (season.window - gap) * from.happiness();
  }

  boolean canWait() {
    return afterWaiting(gap()) >= joy;
  }

  /**
   * Returns whether a window starts with the gap, and would be too poor with a day less of fruit.
   */
  boolean hasNoDayToSpare() {
    return daysInLastWindow() == 0 && (season.window - gap() - 1) * to.happiness() < joy;
  }

  /** Returns whether every window that the two decide has the joy. */
  boolean works() {
    return from.worthWith(to, season.days, season.window) >= joy;
  }

  Step comingFrom(Batch other) {
    return new Step(season, joy, other, to);
  }

  Step goingTo(Batch other) {
    return new Step(season, joy, from, other);
  }
}
