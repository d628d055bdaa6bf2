package gooseberry;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable, valid instance of the problem: a window length and one batch on sale each day. */
public final class Season {
  private final Case values;

  private Season(Case values) {
    this.values = values;
  }

  /**
   * Returns a season of 1 to 100,000,000 days. The arrays are copied; index 0 describes day 1.
   *
   * @param window m, the days in a window: from 1 to the season's length
   * @param durations a, the days that each batch lasts: at least {@code window}, and possibly past
   *     the season's end
   * @param happiness b, what each batch gives per day: from 1 to 1,000,000,000
   * @throws IllegalArgumentException if the lengths differ or a value is out of range; the message
   *     names the value and its day
   */
  public static Season of(int window, int[] durations, int[] happiness) {
    int days = durations.length;
    if (days != happiness.length) {
      throw new IllegalArgumentException(
          days + " durations but " + happiness.length + " happiness values; each day needs both");
    }
    requireInRange("the number of days", days, Limits.DAYS);
    requireInRange("the window", window, days);
    // Checking the copies leaves no moment in which a caller could change a checked value.
    Case values = new Case(window, durations.clone(), happiness.clone());
    for (int i = 0; i < days; i++) {
      if (values.duration[i] < window) {
        String found = "the duration of day " + (i + 1) + " is " + values.duration[i];
        throw new IllegalArgumentException(
            found
                + ", but the method depends on every batch lasting at least the window, "
                + window);
      }
      if (values.happiness[i] < 1 || values.happiness[i] > Limits.HAPPINESS) {
        throw outOfRange("the happiness of day " + (i + 1), values.happiness[i], Limits.HAPPINESS);
      }
    }
    return new Season(values);
  }

  /** Returns n, the number of days. */
  public int days() {
    return values.days;
  }

  /** Returns m, the number of days in a window. */
  public int window() {
    return values.window;
  }

  /**
   * Returns how many days the batch sold on {@code day} lasts.
   *
   * @throws IllegalArgumentException unless the day is from 1 to {@link #days()}
   */
  public int duration(int day) {
    requireInRange("the day", day, values.days);
    return values.duration[day - 1];
  }

  /**
   * Returns the daily happiness of the batch sold on {@code day}.
   *
   * @throws IllegalArgumentException unless the day is from 1 to {@link #days()}
   */
  public int happiness(int day) {
    requireInRange("the day", day, values.days);
    return values.happiness[day - 1];
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Season season
        && values.window == season.values.window
        && Arrays.equals(values.duration, season.values.duration)
        && Arrays.equals(values.happiness, season.values.happiness);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * values.window + Arrays.hashCode(values.duration))
        + Arrays.hashCode(values.happiness);
  }

  @Override
  public String toString() {
    return "Season[days=" + values.days + ", window=" + values.window + "]";
  }

  Case values() {
    return values;
  }

  private static void requireInRange(String what, int value, int max) {
    if (value < 1 || value > max) {
      throw outOfRange(what, value, max);
    }
  }

  private static IllegalArgumentException outOfRange(String what, int value, int max) {
    return new IllegalArgumentException(what + " is " + value + ", expected 1 to " + max);
  }
}
