package gooseberry.internal.explain;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.util.Arrays;

/**
 * The first window that no plan can lift above the optimum while all earlier windows stay above it.
 *
 * <p>The first k windows are exactly the windows of the season cut after day k + m - 1, and a later
 * cut never raises the best joy. So bisection finds the first cut whose best joy is the optimum.
 *
 * @param window the window's days
 * @param approach a plan that keeps every earlier window above the optimum; empty if there is none
 */
record Bottleneck(Days window, Answer approach) {
  static Bottleneck of(Case season, long optimum) {
    Answer approach = new Answer(0, new int[0]);
    int lifted = 0;
    int stuck = season.days - season.window + 1;
    while (stuck - lifted > 1) {
      int windows = (lifted + stuck) >>> 1;
      int days = windows + season.window - 1;
      int[] duration = Arrays.copyOf(season.duration, days);
      int[] happiness = Arrays.copyOf(season.happiness, days);
      Answer best = Search.solve(new Case(season.window, duration, happiness));
      if (best.joy > optimum) {
        lifted = windows;
        approach = best;
      } else {
        stuck = windows;
      }
    }
    return new Bottleneck(new Days(stuck, stuck + season.window - 1), approach);
  }
}
