package gooseberry.internal.problem;

/**
 * One season. Its maker has checked the values and hands the arrays over: nothing copies or changes
 * them. Days index the arrays, so they count from 0.
 */
public final class Case {
  /** m: the days in a window, from 1 to n. */
  public final int window;

  /** a: the days that each day's batch lasts, at least m. */
  public final int[] duration;

  /** b: the happiness that each day's batch gives per day, at least 1. */
  public final int[] happiness;

  /** n: the days in the season. */
  public final int days;

  /** Wraps two arrays of equal length. */
  public Case(int window, int[] duration, int[] happiness) {
    this.window = window;
    this.duration = duration;
    this.happiness = happiness;
    this.days = duration.length;
  }

  /** Returns the first day without the batch bought on {@code day}, or n if there is none. */
  public int runOut(int day) {
    return day + Math.min(duration[day], days - day);
  }
}
