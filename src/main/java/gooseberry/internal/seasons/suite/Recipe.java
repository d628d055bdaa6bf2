package gooseberry.internal.seasons.suite;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Dice;

/**
 * Builds a season for a {@link LargeTest}. Its comments give figures for the contest's size, and
 * write n for the days and m for the window, as docs/algorithm.md does. Days count from 0. Words
 * such as reached, share and rival are explained in docs/suite.md.
 *
 * <p>A sketch runs from day 0 to the end, not to scale. In it {@code [== name ==)} is a batch of
 * the best plan, dots are a gap, {@code [----)} is a rival, and {@code |} starts the last window.
 */
interface Recipe {
  /** Every recipe gives a legal season from this length on. */
  int FEWEST_DAYS = 60;

  /**
   * Returns a season of at most so many days.
   *
   * @param place from 0 to 1: where the right batch lies among its rivals, or a number in its range
   */
  Case build(int days, double place, Dice dice);
}
