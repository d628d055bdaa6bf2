package gooseberry.internal.solver;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;

/**
 * Finds the greatest joy of a season, and a plan that has it.
 *
 * <p>A {@link Bisection} of the whole season would do, at dozens of sweeps. But a few days usually
 * decide the joy, so this descends from above. It carries plans forward at an upper bound, with a
 * {@link Scout} where that is easy and a {@link Sweep} where it is not. At a dead end it bisects a
 * short stretch around that place for a tighter bound, and resumes just before the stretch, since
 * what was reached stays so at a lower target. A plan that gets to the end has the joy of an upper
 * bound: the optimum.
 *
 * <p>The descent has a budget of O(n) work, after which the whole season is bisected. So the worst
 * case is O(n log(m * max b)) time and O(n) space. All arithmetic is exact.
 */
public final class Search {
  /** The descent's budget, in sweeps of the whole season. */
  private static final int BUDGET = 8;

  private final Case season;
  private final Blocks blocks;
  private final Sweep sweep;
  private final Scout scout;
  private final Trace trace;
  private final Bisection bisection;

  Search(Case season) {
    this.season = season;
    blocks = new Blocks(season);
    sweep = new Sweep(season, blocks);
    scout = new Scout(season);
    trace = new Trace(season, blocks);
    bisection = new Bisection(season, blocks, sweep, trace);
  }

  /** Returns an optimal answer, always the same one for the same season. */
  public static Answer solve(Case season) {
    return new Search(season).run();
  }

  Answer run() {
    return run(Guesses.radius(season), (long) BUDGET * season.days);
  }

  /** Solves with stretches of {@code radius} days each way. Both arguments affect only speed. */
  Answer run(int radius, long budget) {
    if (isTooWide(radius) || !descend(radius, budget)) {
      bisection.narrow(0, season.days, Long.MAX_VALUE);
    }
    return trace.answer();
  }

  /** Returns the days and blocks visited so far: a measure of speed that needs no clock. */
  long work() {
    return sweep.work + scout.work;
  }

  /** Returns true with an optimal plan traced, or false if stretches do not pay on this season. */
  private boolean descend(int radius, long budget) {
    // A steady fall in happiness would stop the descent at every step, so look at its bottom first.
    narrowAround(Guesses.poorestPlace(season, radius), radius, budget);
    long[] reached = new long[blocks.count];
    int place = 0;
    int narrowedUntil = 0;
    int leg = radius;
    while (work() <= budget) {
      long before = work();
      if (sweep.run(bisection.ceiling, start(place, radius), place + leg, reached)) {
        int last = scout.advance(sweep.finisher, bisection.ceiling, reached, radius);
        if (season.runOut(last) == season.days) {
          trace.follow(last, bisection.ceiling, 0, reached);
          return true;
        }
        // Where scouting does not pay, sweep ever longer legs.
        boolean paid = season.runOut(last) - place > work() - before;
        leg = paid ? radius : Math.min(2 * leg, season.days);
        place = season.runOut(last);
      } else {
        place = sweep.deadEnd;
        // A second dead end within a stretch shows that the stretch was too short to explain it.
        radius = place < narrowedUntil ? 2 * radius : radius;
        if (isTooWide(radius)) {
          return false;
        }
        narrowAround(place, radius, budget);
        narrowedUntil = place + radius;
        leg = Math.max(leg, radius);
      }
    }
    return false;
  }

  private boolean isTooWide(int radius) {
    return radius > season.days / 4;
  }

  private void narrowAround(int place, int radius, long budget) {
    bisection.narrow(start(place, radius), Math.min(season.days, place + radius), budget - work());
  }

  /** Returns the first day of the stretch around a place. */
  private int start(int place, int radius) {
    return Math.max(0, Math.min(place - radius, season.days - season.window));
  }
}
