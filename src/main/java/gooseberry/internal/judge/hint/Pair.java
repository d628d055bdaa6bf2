package gooseberry.internal.judge.hint;

import gooseberry.internal.problem.Case;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Two purchases in a row, in a plan that aims for a joy. Days count from 0.
 *
 * @param before the day of the first, or START for the start of the season
 */
record Pair(Plans aim, int before, int day) {
  static final int START = -1;

  Case season() {
    return aim.season;
  }

  boolean opens() {
    return before == START;
  }

  int runOut() {
    return opens() ? 0 : season().runOut(before);
  }

  int gap() {
    return day - runOut();
  }

  /** Returns the happiness of the first batch. */
  int rate() {
    return opens() ? Integer.MAX_VALUE : season().happiness[before];
  }

  /** Returns the days that the first batch has of the last window; at most 0 if none. */
  int shared() {
    return runOut() - (season().days - season().window);
  }

  /** Returns the days by which the second batch outlasts the season; below 0 if it does not. */
  int surplus() {
    return day + season().duration[day] - season().days;
  }

  /** Returns whether the window that ends with the gap has the joy, were the gap so much longer. */
  boolean canWait(int longer) {
    return (long) (season().window - gap() - longer) * rate() >= aim.joy;
  }

  /** Returns whether the last window that holds the whole gap has the joy. */
  boolean canFollow() {
    long shared = Math.max(0, shared());
    long after = day < season().days ? season().happiness[day] : Integer.MAX_VALUE;
    return shared * rate() + (season().window - gap() - shared) * after >= aim.joy;
  }

  boolean works() {
    return gap() >= 0 && canWait(0) && canFollow();
  }

  /** Returns whether a pair of some kind leads from another reached batch to the same day. */
  boolean hasRival(Predicate<Pair> kind) {
    return aim.pairsOn(day).stream().anyMatch(rival -> rival.before != before && kind.test(rival));
  }

  /** Returns whether the first batch could as well be followed on a day in [from, to). */
  boolean hasOption(int from, int to) {
    return IntStream.range(from, to).anyMatch(other -> new Pair(aim, before, other).works());
  }
}
