package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;

/** Quick looks at a season that steer the descent. A bad guess costs time, never exactness. */
final class Guesses {
  private static final int SAMPLES = 64;

  private Guesses() {}

  /** Returns how far a stretch should reach each way: two typical durations, or two blocks. */
  static int radius(Case season) {
    int samples = Math.min(SAMPLES, 1 + season.days / Blocks.SIZE);
    long sum = 0;
    for (int i = 0; i < samples; i++) {
      sum += Math.min(season.days, season.duration[i * (season.days / samples)]);
    }
    return 2 * (int) Math.max(Blocks.SIZE, sum / samples);
  }

  /**
   * Returns the middle of the run of about {@code length} days with the least happiness sampled.
   */
  static int poorestPlace(Case season, int length) {
    int step = Math.max(Math.min(length, Blocks.SIZE), length / SAMPLES);
    int lag = length / step * step;
    int place = 0;
    long least = Long.MAX_VALUE;
    long sum = 0;
    for (int day = 0; day < season.days; day += step) {
      sum += season.happiness[day];
      if (day >= lag) {
        sum -= season.happiness[day - lag];
        if (sum < least) {
          least = sum;
          place = day - lag / 2;
        }
      }
    }
    return place;
  }
}
