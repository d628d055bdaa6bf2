package gooseberry.internal.seasons.families;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

/** Seasons built around one planted plan that a particular shortcut cannot find. */
final class TrapSeasons {
  private TrapSeasons() {}

  /** Plants rich batches among worthless ones, so far apart that a window barely meets them. */
  static void longGaps(SeasonBuilder season) {
    Dice dice = season.dice;
    int window = season.window;
    int widest = dice.logUniform(Math.max(1, window / 8));
    int day = 2 * window <= season.days && dice.oneIn(2) ? 0 : window - dice.between(1, widest);
    while (day < season.days) {
      season.batch(day, window, dice.between(RICHEST / 2, RICHEST));
      day += 2 * window - dice.between(1, widest);
    }
  }

  /**
   * Plants one right predecessor among m / 3 that all run out before the only rich purchase.
   * Earlier ones are richer but leave too long a gap; later ones are just too poor for theirs.
   */
  static void deepStack(SeasonBuilder season) {
    Dice dice = season.dice;
    int window = season.window;
    int rivals = window / 3 + 1;
    int right = dice.between(rivals / 3, 2 * rivals / 3);
    int firstOverlap = window / 6 + 1;
    long rate = dice.between(RICHEST / 8, RICHEST / 4);
    long joy = (firstOverlap + right) * rate;
    for (int day = 0; day < rivals; day++) {
      long even = joy / (firstOverlap + day);
      season.batch(day, window, day < right ? even + even / 8 : even - 1 - (day - right));
    }
    season.batch(right, window, rate);
    season.batch(2 * window - firstOverlap, season.days, rate);
  }

  /**
   * Lets many batches run out inside the last window, before one last purchase. The right one has
   * the largest share of that window, and is usually neither the latest nor the richest.
   */
  static void lastWindow(SeasonBuilder season) {
    Dice dice = season.dice;
    int window = season.window;
    int lastWindow = season.days - window;
    int rivals = window / 5 + 2;
    int right = dice.between(rivals / 3, 2 * (rivals - 1) / 3);
    int firstShare = Math.max(window / 5 + 1, window - lastWindow);
    long share = (long) firstShare * dice.between(RICHEST / 2, RICHEST);
    for (int day = 0; day < rivals; day++) {
      long gives = share / (firstShare + day) - 2L * Math.abs(day - right);
      season.batch(day, lastWindow + firstShare, gives);
    }
    int afterAll = Math.min(season.days - 1, lastWindow + firstShare + rivals - 1);
    season.batch(
        dice.between(afterAll, season.days - 1), window, dice.between(RICHEST / 64, RICHEST / 16));
  }

  /**
   * Joins the two traps above: the right predecessor runs out inside the last window, after richer
   * ones with less share and before poorer ones with more, which cannot wait for the last purchase.
   */
  static void deepLastWindow(SeasonBuilder season) {
    Dice dice = season.dice;
    int lastWindow = season.days - season.window;
    int third = Math.min(lastWindow, season.window) / 3;
    int right = dice.between(third / 3, 2 * third / 3);
    int firstShare = Math.max(1, season.window - lastWindow);
    int lastDays = dice.between(third / 2 + 1, third + 1);
    long rate = dice.between(RICHEST / 16, RICHEST / 8);
    for (int day = 0; day <= third; day++) {
      int counted = day < right ? firstShare : firstShare + lastDays;
      long even = (counted + right) * rate / (counted + day);
      season.batch(day, lastWindow + firstShare, day == right ? rate : even - 1);
    }
    season.batch(season.days - lastDays, season.window, rate);
  }

  /**
   * Plants two purchases whose plans differ in joy by exactly 1, however large it is. They open the
   * season, or else follow one very rich batch.
   */
  static void photoFinish(SeasonBuilder season) {
    Dice dice = season.dice;
    int room = Math.min(season.window, season.days - season.window);
    boolean follows = room > 1 && dice.oneIn(2);
    int longest = follows ? room : season.window;
    int overlap = dice.between(longest - longest / 8, longest);
    int day = follows ? season.window + room - overlap : season.window - overlap;
    if (follows) {
      season.batch(0, season.window, RICHEST);
    }
    // p * ((p - 1) * k + e) - (p - 1) * (p * k + e) = e, for any k.
    long factor = dice.between(RICHEST / 4 * 3, RICHEST - 1) / overlap;
    int edge = dice.oneIn(2) ? 1 : -1;
    season.batch(day, season.days, (overlap - 1) * factor + edge);
    season.batch(day + 1, season.days, overlap * factor + edge);
  }

  /**
   * Works against Gooseberry's own search. The window is so long that a stretch costs almost a
   * sweep, and nearly every batch is reached at every target. The possible joys lie one day's
   * happiness apart, and then the last 30 days offer joys that approach the best by halves, so no
   * probe gains more than a bit.
   */
  static void slowSearch(SeasonBuilder season) {
    int lastRich = season.days - season.window - season.window / 2;
    season.giving(day -> day < lastRich ? RICHEST : 1);
    for (int left = 1; left <= 30; left++) {
      season.batch(
          season.days - left, season.window, (RICHEST / 100 * 99 - (1 << (left - 1))) / left);
    }
  }
}
