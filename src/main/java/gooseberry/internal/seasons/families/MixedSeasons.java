package gooseberry.internal.seasons.families;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;

/** Seasons whose very kind is drawn at random, to meet the mistakes that nobody foresaw. */
public final class MixedSeasons {
  private MixedSeasons() {}

  /** Returns a window for a season: short, middling, or so long that every day is near the end. */
  public static int window(int days, Dice dice) {
    return switch (dice.between(0, 4)) {
      case 0 -> dice.logUniform(days);
      case 1 -> dice.between(1, days);
      case 2 -> dice.between(1, (days + 3) / 4);
      case 3 -> dice.between((days + 4) / 5, (days + 1) / 2);
      default -> dice.between((days + 2) / 3, (3 * days + 3) / 4);
    };
  }

  /** Pairs a random kind of durations with a random kind of happiness. */
  static void mixed(SeasonBuilder season) {
    Dice dice = season.dice;
    int window = season.window;
    switch (dice.between(0, 6)) {
      case 0 -> season.lastingUpTo(0);
      case 1, 2 -> season.lastingUpTo(dice.logUniform(window));
      case 3 -> season.lastingUpTo(window);
      case 4 -> season.lastingUpTo(season.days);
      case 5 -> season.lasting(day -> window - 1 + dice.logUniform(season.days));
      default -> {
        // Many batches run out on the same day.
        int period = dice.logUniform(window) + 1;
        season.lasting(day -> window + period - 1 - day % period);
      }
    }
    int top = greatestHappiness(dice);
    int rarity = 1 + dice.logUniform(window + 1);
    int noise = dice.logUniform(top);
    int levels = dice.between(2, 12);
    switch (dice.between(0, 9)) {
      case 0, 1 -> season.givingBetween(1, top);
      case 2 -> season.givingBetween(top - noise + 1, top);
      case 3 -> season.giving(day -> dice.logUniform(top));
      case 4, 5 ->
          season.giving(day -> dice.between(1, dice.oneIn(rarity) ? top : 1 + top / (4 * window)));
      case 6 -> season.giving(day -> top / (1 + day % rarity) - dice.between(0, noise / rarity));
      // Large values and their products that almost tie.
      case 7 ->
          season.giving(
              day -> RICHEST / levels * (long) dice.between(1, levels) - dice.between(0, 3));
      // Sums and quotients next to a power of two, where narrow integers wrap.
      case 8 ->
          season.giving(
              day ->
                  (dice.oneIn(levels) ? 1 : 1 << dice.between(27, 29))
                      + (dice.oneIn(3) ? dice.between(-1, 1) : 0L));
      default -> {
        int bottom = dice.between(0, season.days);
        season.giving(
            day -> (long) top * Math.abs(day - bottom) / season.days + dice.between(1, noise));
      }
    }
  }

  private static int greatestHappiness(Dice dice) {
    if (dice.oneIn(3)) {
      return RICHEST;
    }
    return dice.oneIn(2) ? dice.between(2, 30) : dice.logUniform(RICHEST);
  }

  /**
   * Magnifies a small mixed season, so that its gaps and choices recur at a large size. The days in
   * between are poor, or else slightly worse copies of the batch before them.
   */
  static void magnified(SeasonBuilder season) {
    Dice dice = season.dice;
    int smallWindow = Math.min(season.window, dice.between(2, 7));
    int scale = season.window / smallWindow;
    SeasonBuilder model = new SeasonBuilder(season.days / scale, smallWindow, dice);
    mixed(model);
    Case small = model.toCase();
    int copies = dice.oneIn(2) ? 1 : dice.between(1, scale);
    for (int day = 0; day < small.days; day++) {
      for (int copy = 0; copy < copies; copy++) {
        long gives = small.happiness[day];
        season.batch(
            day * scale + copy,
            (long) small.duration[day] * scale,
            gives - gives * copy / (2L * scale));
      }
    }
  }
}
