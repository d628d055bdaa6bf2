package gooseberry.internal.solver;

import java.util.Arrays;

/**
 * Finds the greatest joy of a season, and a plan that has it.
 *
 * <p>Bisection over {@link Sweep} would do, at some 40 sweeps. But a few days usually decide the
 * joy, so this descends from above. It sweeps at an upper bound. Where the sweep dies, it bisects a
 * short stretch around that place, as if every earlier batch were reached, which gives a tighter
 * bound. Then the sweep resumes just before the stretch, since what was reached stays so at a lower
 * target. A sweep that gets to the end has found a plan at an upper bound: the optimum.
 *
 * <p>The descent has a budget of O(n) work, after which the whole season is bisected. So the worst
 * case is O(n log(m * max b)) time and O(n) space. All arithmetic is exact.
 */
public final class Search {
  /** The descent's budget, in sweeps of the whole season. */
  private static final int BUDGET = 8;

  private static final int SAMPLES = 64;

  private final Case season;
  private final Blocks blocks;
  private final Sweep sweep;
  private final Trace trace;

  /** The set of days reached while bisecting. */
  private final long[] trial;

  /** No plan has more joy than this. */
  private long ceiling;

  Search(Case season) {
    this.season = season;
    blocks = new Blocks(season);
    sweep = new Sweep(season, blocks);
    trace = new Trace(season, blocks);
    trial = new long[blocks.count];
    // The first window holds one batch at most.
    for (int day = 0; day < season.window; day++) {
      ceiling = Math.max(ceiling, (long) (season.window - day) * season.happiness[day]);
    }
  }

  /** Returns an optimal answer, always the same one for the same season. */
  public static Answer solve(Case season) {
    return new Search(season).run();
  }

  Answer run() {
    return run(firstRadius(season), (long) BUDGET * season.days);
  }

  /** Solves with stretches of {@code radius} days each way. Both arguments affect only speed. */
  Answer run(int radius, long budget) {
    if (isTooWide(radius) || !descend(radius, budget)) {
      bisect(0, season.days, Long.MAX_VALUE);
    }
    return trace.answer();
  }

  /** Returns the days and blocks visited so far: a measure of speed that needs no clock. */
  long work() {
    return sweep.work;
  }

  /** Returns true with an optimal plan traced, or false if stretches do not pay on this season. */
  private boolean descend(int radius, long budget) {
    long[] reached = new long[blocks.count];
    int from = 0;
    // A steady fall in happiness would stop the sweep at every step, so look at its bottom first.
    bisectAround(poorestPlace(radius), radius, budget);
    int settled = 0;
    while (!sweep.run(ceiling, from, season.days, reached)) {
      if (from == 0) {
        ceiling = sweep.nearMiss;
      }
      int place = sweep.deadEnd;
      if (place < settled) {
        radius *= 2;
      }
      if (sweep.work > budget || isTooWide(radius)) {
        return false;
      }
      from = bisectAround(place, radius, budget);
      settled = place + radius;
    }
    trace.follow(sweep, ceiling, 0, reached);
    return true;
  }

  private boolean isTooWide(int radius) {
    return radius > season.days / 4;
  }

  /** Bisects the stretch around a day and returns the stretch's first day. */
  private int bisectAround(int place, int radius, long budget) {
    int from = Math.max(0, Math.min(place - radius, season.days - season.window));
    bisect(from, place + radius, budget);
    return from;
  }

  /**
   * Lowers the ceiling to the best joy of the days [from, to), taking every earlier batch as
   * reached. If those days are the whole season, it leaves an optimal plan traced. Past the budget
   * it stops short, with a ceiling that is still true.
   */
  private void bisect(int from, int to, long budget) {
    Arrays.fill(trial, 0, (from >> Blocks.SHIFT) + 1, -1L);
    long top = ceiling;
    long floor = 0;
    // The joy tends to be near the top, and failures tend to die early. So while they are cheap,
    // step down from the top in growing strides instead of halving.
    long stridesEnd = sweep.work + 2L * (to - from);
    while (floor < ceiling && sweep.work <= budget) {
      long target = (floor + ceiling + 1) / 2;
      if (floor == 0 && sweep.work <= stridesEnd) {
        target = Math.max(target, ceiling - 2 * (top - ceiling));
      }
      if (sweep.run(target, from, to, trial)) {
        floor = trace.follow(sweep, target, from, trial);
      } else {
        ceiling = sweep.nearMiss;
      }
    }
  }

  /**
   * Returns the middle of the run of about {@code length} days with the least happiness sampled.
   */
  private int poorestPlace(int length) {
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

  /** Returns two typical durations, or two blocks if that is more. */
  private static int firstRadius(Case season) {
    if (season.days < 8 * Blocks.SIZE) {
      return season.days;
    }
    long sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sum += Math.min(season.days, season.duration[i * (season.days / SAMPLES)]);
    }
    return 2 * (int) Math.max(Blocks.SIZE, sum / SAMPLES);
  }
}
