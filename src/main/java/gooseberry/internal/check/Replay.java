package gooseberry.internal.check;

import gooseberry.internal.problem.Case;
import java.util.Optional;

/**
 * A legal plan lived through day by day, straight from the problem's definition. It shares no logic
 * with the search. Days count from 1.
 */
public final class Replay {
  private final int window;

  /** At [day - 1]: the happiness of that day. */
  private final int[] daily;

  /** Replays purchases in which {@link #fault} finds nothing. */
  public Replay(Case season, int[] purchases) {
    window = season.window;
    daily = new int[season.days];
    for (int bought : purchases) {
      int last = lastDay(season, bought);
      for (int day = bought; day <= last; day++) {
        daily[day - 1] = season.happiness[bought - 1];
      }
    }
  }

  /** Returns why a plan is illegal, if it is. */
  public static Optional<String> fault(Case season, int[] purchases) {
    for (int i = 0; i < purchases.length; i++) {
      int day = purchases[i];
      if (day < 1 || day > season.days) {
        return Optional.of(outside(season, day));
      }
      if (i > 0 && day <= purchases[i - 1]) {
        return Optional.of(
            "days out of order: day " + day + " comes after day " + purchases[i - 1]);
      }
    }
    for (int i = 1; i < purchases.length; i++) {
      int last = lastDay(season, purchases[i - 1]);
      if (purchases[i] <= last) {
        String first = "the one bought on day " + purchases[i - 1] + " lasts through day " + last;
        return Optional.of(
            "overlapping batches: " + first + ", but the next is bought on day " + purchases[i]);
      }
    }
    return Optional.empty();
  }

  /** Returns the last day of the season on which the batch bought on a day is eaten. */
  public static int lastDay(Case season, int bought) {
    return (int) Math.min(season.days, bought - 1L + season.duration[bought - 1]);
  }

  public int happiness(int day) {
    return daily[day - 1];
  }

  /** Returns the window that starts on a day, in O(m) time. */
  public Window windowFrom(int first) {
    long sum = 0;
    for (int day = first; day < first + window; day++) {
      sum += happiness(day);
    }
    return new Window(first, first + window - 1, sum);
  }

  /** Returns the first of the poorest windows. Its sum is the plan's joy. */
  public Window poorest() {
    Window poorest = windowFrom(1);
    long sum = poorest.sum();
    for (int last = window + 1; last <= daily.length; last++) {
      sum += happiness(last) - happiness(last - window);
      if (sum < poorest.sum()) {
        poorest = new Window(last - window + 1, last, sum);
      }
    }
    return poorest;
  }

  static String outside(Case season, long day) {
    return "day " + day + " is outside the season, which runs from day 1 to day " + season.days;
  }
}
