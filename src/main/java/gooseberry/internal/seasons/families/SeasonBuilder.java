package gooseberry.internal.seasons.families;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A season being made. It starts with the shortest and poorest batches and clamps whatever is set
 * to the contest's ranges, so no family can make an illegal case at any size. Days count from 0.
 */
public final class SeasonBuilder {
  public static final int RICHEST = Limits.HAPPINESS;

  public final int days;
  public final int window;
  public final Dice dice;
  private final int[] duration;
  private final int[] happiness;

  /** Starts a season whose random parts will come from the dice. */
  public SeasonBuilder(int days, int window, Dice dice) {
    this.days = days;
    this.window = window;
    this.dice = dice;
    duration = new int[days];
    happiness = new int[days];
    Arrays.fill(duration, window);
    Arrays.fill(happiness, 1);
  }

  /** Sets one day's batch, unless the day is outside the season. */
  public void batch(int day, long lasts, long gives) {
    if (day >= 0 && day < days) {
      duration[day] = clamp(lasts, window, days);
      happiness[day] = clamp(gives, 1, RICHEST);
    }
  }

  public void sell(Batch batch) {
    batch(batch.day(), batch.runOut() - batch.day(), batch.happiness());
  }

  /** Gives every batch a random duration from m to m + extra, within the season's length. */
  SeasonBuilder lastingUpTo(int extra) {
    int longest = clamp((long) window + extra, window, days);
    return lasting(day -> dice.between(window, longest));
  }

  public SeasonBuilder lasting(IntToLongFunction rule) {
    Arrays.setAll(duration, day -> clamp(rule.applyAsLong(day), window, days));
    return this;
  }

  public SeasonBuilder givingBetween(int min, int max) {
    return giving(day -> dice.between(min, max));
  }

  public SeasonBuilder giving(IntToLongFunction rule) {
    Arrays.setAll(happiness, day -> clamp(rule.applyAsLong(day), 1, RICHEST));
    return this;
  }

  /** Returns the happiness that a straight line from 1 to the richest has on a day. */
  long slope(int day) {
    return 1 + (RICHEST - 1L) * day / days;
  }

  public Case toCase() {
    return new Case(window, duration, happiness);
  }

  private static int clamp(long value, int min, int max) {
    return (int) Math.max(min, Math.min(max, value));
  }
}
