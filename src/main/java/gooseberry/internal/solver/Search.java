package gooseberry.internal.solver;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Arrays;

/**
 * Finds the greatest joy of a season, and a plan that has it.
 *
 * <p>A {@link Bisection} of the whole season does that. But where batches are short, a few days
 * decide the joy, so this descends from above. It carries plans forward at an upper bound, with a
 * {@link Scout} where that is easy and a {@link Sweep} where it is not. At a dead end it bisects a
 * stretch around that place for a tighter bound, and resumes, since what was reached stays so at a
 * lower target. A plan that gets to the end has the joy of an upper bound: the optimum.
 *
 * <p>Each stretch lies further on than the one before or is twice as long, so their lengths add up
 * to O(n). The worst case is O(n log(m * max b)) time and O(n) space. All arithmetic is exact.
 */
public final class Search {
  private static final int SHORTEST_RADIUS = 2 * Blocks.SIZE;
  private static final int SAMPLES = 64;

  private final Case season;

  /** The longest duration, and a window more. */
  private final int reach;

  /** The set of all days, for a stretch that takes every earlier batch as reached. */
  private final long[] everyDay;

  /** No plan has more joy than this. */
  private long ceiling;

  /** Days, bookings and blocks visited: a measure of time that needs no clock. */
  long work;

  Search(Case season) {
    this.season = season;
    int longest = 0;
    for (int day = 0; day < season.days; day += Blocks.SIZE) {
      longest = Math.max(longest, longestOfBlock(season.duration, day));
    }
    reach = Math.min(season.days, longest) + season.window;
    everyDay = new long[Blocks.count(season.days)];
    Arrays.fill(everyDay, -1L);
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
    return run(SHORTEST_RADIUS, season.days / 4 - SHORTEST_RADIUS);
  }

  /** Solves with stretches that reach between so many days each way. That affects only speed. */
  Answer run(int shortest, int longest) {
    int radius = Math.max(shortest, reach);
    if (radius <= longest) {
      // A steady fall in happiness would stop the descent at every step, so try its bottom first.
      narrowAround(poorestPlace(radius), radius);
    }
    long[] reached = new long[everyDay.length];
    int place = 0;
    int narrowedUntil = 0;
    for (int leg = radius; radius <= longest; ) {
      int goal = Math.min(season.days, place + leg);
      Sweep sweep = new Sweep(season, start(place, radius), goal, reach, reached);
      boolean through = sweep.run(new Target(ceiling), false);
      work += sweep.work;
      for (int block = 0; block < sweep.found.length; block++) {
        reached[(sweep.origin >> Blocks.SHIFT) + block] |= sweep.found[block];
      }
      if (through) {
        Scout scout = new Scout(season);
        int last = scout.advance(sweep.finisher, ceiling, reached, radius);
        work += scout.work;
        place = season.runOut(last);
        if (place == season.days) {
          return Trace.back(season, last, ceiling, reached);
        }
        // Where scouting gains little, sweep ever longer legs.
        leg = place - goal > 2 * radius ? radius : Math.min(2 * leg, season.days);
      } else {
        place = Math.max(place, sweep.horizon());
        // A second dead end within a stretch shows that the stretch was too short to explain it.
        radius = place < narrowedUntil ? 2 * radius : radius;
        if (radius <= longest) {
          narrowAround(place, radius);
        }
        narrowedUntil = place + radius;
        leg = radius;
      }
    }
    Sweep whole = narrowAround(0, season.days);
    return Trace.back(season, whole.finisher, ceiling, whole.possible);
  }

  /** Lowers the ceiling to the best joy of a stretch in which every earlier batch is reached. */
  private Sweep narrowAround(int place, int radius) {
    int end = Math.min(season.days, place + radius);
    Sweep sweep = new Sweep(season, start(place, radius), end, reach, everyDay);
    ceiling = Bisection.bestJoy(sweep, ceiling);
    work += sweep.work;
    return sweep;
  }

  private int start(int place, int radius) {
    return Math.max(0, Math.min(place - radius, season.days - season.window));
  }

  /** Returns the middle of the run of about so many days with the least happiness sampled. */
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

  private static int longestOfBlock(int[] duration, int first) {
    int longest = 0;
    for (int day = first, end = Math.min(duration.length, first + Blocks.SIZE); day < end; day++) {
      longest = Math.max(longest, duration[day]);
    }
    return longest;
  }
}
