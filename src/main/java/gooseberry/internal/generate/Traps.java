package gooseberry.internal.generate;

import static gooseberry.internal.generate.Draft.RICHEST;

/** Seasons built around one planted plan that a particular shortcut cannot find. */
final class Traps {
  private Traps() {}

  /** Plants rich batches among worthless ones, so far apart that a window barely meets them. */
  static void longGaps(Draft draft) {
    Dice dice = draft.dice;
    int window = draft.window;
    int widest = dice.logUniform(Math.max(1, window / 8));
    int day = dice.oneIn(2) ? 0 : window - dice.between(1, widest);
    while (day < draft.days) {
      draft.batch(day, window, dice.between(RICHEST / 2, RICHEST));
      day += 2 * window - dice.between(1, widest);
    }
  }

  /**
   * Plants one right predecessor among m / 3 that all run out before the only rich purchase.
   * Earlier ones are richer but leave too long a gap; later ones are just too poor for theirs.
   */
  static void deepStack(Draft draft) {
    Dice dice = draft.dice;
    int window = draft.window;
    int rivals = window / 3 + 1;
    int right = dice.between(0, rivals - 1);
    int firstOverlap = window / 6 + 1;
    long rate = dice.between(RICHEST / 8, RICHEST / 4);
    long joy = (firstOverlap + right) * rate;
    for (int day = 0; day < rivals; day++) {
      long even = joy / (firstOverlap + day);
      draft.batch(
          day,
          window,
          day == right ? rate : day < right ? even + even / 8 : even - 1 - (day - right));
    }
    draft.batch(2 * window - firstOverlap, draft.days, rate);
  }

  /**
   * Lets many batches run out inside the last window, before one last purchase. The right one has
   * the largest share of that window, and is usually neither the latest nor the richest.
   */
  static void lastWindow(Draft draft) {
    Dice dice = draft.dice;
    int window = draft.window;
    int lastWindow = draft.days - window;
    int rivals = window / 5 + 2;
    int right = dice.between(0, rivals - 2);
    int firstShare = Math.max(window / 5 + 1, window - lastWindow);
    long share = (long) firstShare * dice.between(RICHEST / 2, RICHEST);
    for (int day = 0; day < rivals; day++) {
      long gives = share / (firstShare + day) - 2L * Math.abs(day - right);
      draft.batch(day, lastWindow + firstShare, gives);
    }
    int afterAll = Math.min(draft.days - 1, lastWindow + firstShare + rivals - 1);
    draft.batch(
        dice.between(afterAll, draft.days - 1), window, dice.between(RICHEST / 64, RICHEST / 16));
  }

  /**
   * Works against Gooseberry's own search. The window is too long for stretches, nearly every batch
   * is reached at every target, and the possible joys lie close together.
   */
  static void slowSearch(Draft draft) {
    draft.giving(day -> RICHEST - draft.slope(day) / 2);
  }
}
