package gooseberry.internal.seasons.families;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Seasons pieced together from ordinary parts, each with its own rules, scale and period. */
final class PatchworkSeasons {
  private PatchworkSeasons() {}

  /** Returns a window that is as likely to be long as of any magnitude. */
  static int window(int days, Dice dice) {
    return dice.oneIn(2)
        ? Math.max(1, (int) (days / StrictMath.pow(60, dice.between(0, 1000) / 1000.0)))
        : dice.logUniform(days);
  }

  static void sew(SeasonBuilder season) {
    Dice dice = season.dice;
    int[] ends =
        IntStream.range(0, dice.between(1, 6))
            .map(part -> part == 0 ? season.days : dice.between(1, season.days))
            .sorted()
            .toArray();
    int first = 0;
    for (int end : ends) {
      int length = Math.max(1, end - first);
      IntToLongFunction duration = duration(season);
      IntToLongFunction happiness = happiness(dice, length);
      for (int day = first; day < end; day++) {
        season.batch(day, duration.applyAsLong(day - first), happiness.applyAsLong(day - first));
      }
      first = end;
    }
  }

  private static IntToLongFunction duration(SeasonBuilder season) {
    Dice dice = season.dice;
    int window = season.window;
    int spread = dice.logUniform(season.days);
    return switch (dice.between(0, 3)) {
      case 0 -> day -> window;
      case 1 -> day -> window + dice.between(0, spread);
      case 2 -> day -> window + spread - 1 - day % spread;
      default -> day -> dice.oneIn(10) ? window : season.days;
    };
  }

  private static IntToLongFunction happiness(Dice dice, int length) {
    int top = dice.oneIn(2) ? RICHEST : dice.logUniform(RICHEST);
    int noise = dice.logUniform(top);
    int period = dice.logUniform(length);
    return switch (dice.between(0, 9)) {
      case 0 -> day -> dice.between(1, top);
      case 1 -> day -> top - dice.between(0, noise - 1);
      case 2 -> day -> top;
      case 3 -> day -> (long) top * (day + 1) / length;
      case 4 -> day -> (long) top * (length - day) / length;
      case 5 -> day -> dice.logUniform(top);
      case 6 -> day -> dice.between(1, dice.oneIn(period) ? top : 1 + top / 1000);
      case 7 -> day -> (long) (top / 2.0 * (1 + StrictMath.sin((double) day / period)));
      case 8 -> day -> (long) top * (1 + day % period) / period;
      default -> day -> top / (1 + day % period);
    };
  }
}
