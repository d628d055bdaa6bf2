package gooseberry.internal.generate;

import static gooseberry.internal.generate.Draft.RICHEST;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Inputs on which work that is usually small is as large as it can be. The joy is far from the
 * values that shape the work, so nearly every probe of a bisection pays in full.
 */
final class Costs {
  /** What lies between a day and the predecessor that it looks for. */
  enum Obstacle {
    /** Reached batches that can no longer wait. */
    EXPIRED,
    /** Batches that can all wait, but not for a day as poor as this. */
    WAITING
  }

  private Costs() {}

  /**
   * One long season, then as many short ones as an input may hold. If those have one day, every day
   * is bought at the greatest happiness, which makes the longest output.
   */
  static List<Case> longThenShort(int shortDays, Dice dice) {
    int count = Limits.CONTEST_CASES - 1;
    int days = Limits.CONTEST_DAYS - count * shortDays;
    List<Case> cases = new ArrayList<>();
    int window = shortDays == 1 ? 1 : days / 2;
    cases.add(new Draft(days, window, dice).giving(day -> RICHEST - day % 2).toCase());
    for (int i = 0; i < count; i++) {
      cases.add(
          new Draft(shortDays, (shortDays + 1) / 2, dice)
              .givingBetween(shortDays == 1 ? RICHEST : RICHEST / 2, RICHEST)
              .toCase());
    }
    return cases;
  }

  /**
   * Every day is needed, and their happiness values share one bucket of a hash table. The table of
   * g++ has 20,753 buckets for this many keys.
   */
  static Case collisions(int days, Dice dice) {
    int buckets = 20_753;
    return new Draft(days, 1, dice)
        .giving(day -> (RICHEST / buckets - day / 10L) * buckets)
        .toCase();
  }

  /**
   * Tens of thousands of days each look for a predecessor, past tens of thousands that fail.
   *
   * @param place where the one that serves lies among them, from 0 to 1
   * @param reversed whether time runs backwards, so that it is successors that are looked for
   */
  static Case longScans(int days, Obstacle obstacle, double place, boolean reversed, Dice dice) {
    int window = 2 * days / 9;
    int rivals = window / 2 - window / 50;
    long joy = (long) window * dice.between(RICHEST / 128, RICHEST / 100);
    int needed = (int) ((1 - place) * (rivals - 1));
    List<Batch> batches = new ArrayList<>();
    for (int day = 0; day < rivals; day++) {
      // Just rich enough to be reached, these nested batches all stop waiting around day 2m.
      long barely = joy / (window - day - window / 200);
      batches.add(
          new Batch(
              day,
              2 * window - day - window / 100,
              day == needed || obstacle == Obstacle.WAITING ? RICHEST : barely));
    }
    for (int day = 2 * window; day < days - 2 * window; day++) {
      long tooPoor = joy / (3 * window - day) * 9 / 10;
      batches.add(
          new Batch(
              day,
              day + window,
              obstacle == Obstacle.EXPIRED || day == days - 2 * window - 1 ? RICHEST : tooPoor));
    }
    batches.add(new Batch(days - window - 1, days, joy / window));
    Draft draft = new Draft(days, window, dice);
    for (Batch batch : batches) {
      draft.sell(
          reversed
              ? new Batch(days - batch.runOut(), days - batch.day(), batch.happiness())
              : batch);
    }
    return draft.toCase();
  }
}
