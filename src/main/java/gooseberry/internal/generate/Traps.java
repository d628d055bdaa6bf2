package gooseberry.internal.generate;

import static gooseberry.internal.generate.Draft.RICHEST;

import gooseberry.internal.problem.Case;

/** Seasons built around one planted plan that a particular shortcut cannot find. */
final class Traps {
  private Traps() {}

  /** Plants rich batches among worthless ones, so far apart that a window barely meets them. */
  static void longGaps(Draft draft) {
    Dice dice = draft.dice;
    int window = draft.window;
    int widest = dice.logUniform(Math.max(1, window / 8));
    int day = 2 * window <= draft.days && dice.oneIn(2) ? 0 : window - dice.between(1, widest);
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
    int right = dice.between(rivals / 3, 2 * rivals / 3);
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
    int right = dice.between(rivals / 3, 2 * (rivals - 1) / 3);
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
   * Joins the two traps above: the right predecessor runs out inside the last window, after richer
   * ones with less share and before poorer ones with more, which cannot wait for the last purchase.
   */
  static void deepLastWindow(Draft draft) {
    Dice dice = draft.dice;
    int lastWindow = draft.days - draft.window;
    int third = Math.min(lastWindow, draft.window) / 3;
    int right = dice.between(third / 3, 2 * third / 3);
    int firstShare = Math.max(1, draft.window - lastWindow);
    int lastDays = dice.between(third / 2 + 1, third + 1);
    long rate = dice.between(RICHEST / 16, RICHEST / 8);
    for (int day = 0; day <= third; day++) {
      int counted = day < right ? firstShare : firstShare + lastDays;
      long even = (counted + right) * rate / (counted + day);
      draft.batch(day, lastWindow + firstShare, day == right ? rate : even - 1);
    }
    draft.batch(draft.days - lastDays, draft.window, rate);
  }

  /**
   * Plants two purchases whose plans differ in joy by exactly 1, however large it is. They open the
   * season, or else follow one very rich batch.
   */
  static void photoFinish(Draft draft) {
    Dice dice = draft.dice;
    int room = Math.min(draft.window, draft.days - draft.window);
    boolean follows = room > 1 && dice.oneIn(2);
    int longest = follows ? room : draft.window;
    int overlap = dice.between(longest - longest / 8, longest);
    int day = follows ? draft.window + room - overlap : draft.window - overlap;
    if (follows) {
      draft.batch(0, draft.window, RICHEST);
    }
    // p * ((p - 1) * k + e) - (p - 1) * (p * k + e) = e, for any k.
    long factor = dice.between(RICHEST / 4 * 3, RICHEST - 1) / overlap;
    int edge = dice.oneIn(2) ? 1 : -1;
    draft.batch(day, draft.days, (overlap - 1) * factor + edge);
    draft.batch(day + 1, draft.days, overlap * factor + edge);
  }

  /**
   * Lays gapless plans side by side, too far apart to change from one to another. Each has one weak
   * purchase, anywhere, and their joys are next to each other: no part of a plan is safe to keep.
   */
  static Case roads(int days, Dice dice) {
    int roads = dice.between(2, 12);
    int spacing = dice.logUniform(Math.max(1, Math.min(100, days / 20 / roads)));
    Draft draft = new Draft(days, roads * spacing, dice);
    int usual = dice.between(RICHEST / 16, RICHEST / 8);
    int[] rank = dice.shuffled(roads);
    for (int road = 0; road < roads; road++) {
      int purchases = (days - road * spacing) / draft.window;
      int weak = 1 + dice.edgy(purchases - 3);
      for (int step = 0; step <= purchases; step++) {
        long gives = step == weak ? usual - usual / 16 + rank[road] : usual;
        draft.batch(
            road * spacing + step * draft.window,
            0,
            step == 0 || step >= purchases - 1 ? RICHEST : gives);
      }
    }
    return draft.toCase();
  }

  /**
   * Works against Gooseberry's own search. The window is so long that a stretch costs almost a
   * sweep, and nearly every batch is reached at every target. The possible joys lie one day's
   * happiness apart, and then the last 30 days offer joys that approach the best by halves, so no
   * probe gains more than a bit.
   */
  static void slowSearch(Draft draft) {
    int lastRich = draft.days - draft.window - draft.window / 2;
    draft.giving(day -> day < lastRich ? RICHEST : 1);
    for (int left = 1; left <= 30; left++) {
      draft.batch(draft.days - left, draft.window, (RICHEST / 100 * 99 - (1 << (left - 1))) / left);
    }
  }
}
