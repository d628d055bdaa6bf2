package gooseberry.internal.explain;

import gooseberry.internal.check.Window;
import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/**
 * How far plans get when they aim for a joy above the optimum. Days count from 1.
 *
 * <p>A batch lasts at least a window, so a purchase settles every window that starts on or before
 * its day, and the later windows depend on no earlier purchase. So of the plans that end with the
 * same purchase, only the one that holds out longest needs to be continued. This scores O(n²) plans
 * in O(n) time each, which suits a short season.
 */
final class Reach {
  /**
   * The purchases that can serve the bottleneck: each covers a day of it, in a plan that keeps all
   * earlier windows on target. With each, such a plan that gives the bottleneck the most.
   */
  final SortedMap<Integer, ScoredPlan> serving = new TreeMap<>();

  private final long target;

  /** At [day]: of the plans whose last purchase is on that day, one that holds out longest. */
  private final List<ScoredPlan> furthest = new ArrayList<>();

  Reach(Case season, long target, Days bottleneck) {
    this.target = target;
    Comparator<ScoredPlan> progress =
        Comparator.comparing(
            this::shortfall, Comparator.comparingInt(Window::first).thenComparingLong(Window::sum));
    furthest.add(new ScoredPlan(season, new int[0]));
    for (int day = 1; day <= season.days; day++) {
      List<ScoredPlan> plans = buying(day);
      furthest.add(Collections.max(plans, progress));
      for (ScoredPlan plan : plans) {
        if (shortfall(plan).first() == bottleneck.first()) {
          for (ScoredPlan.Piece piece : plan.pieces(bottleneck)) {
            if (piece.bought() > 0) {
              serving.merge(piece.bought(), plan, BinaryOperator.maxBy(progress));
            }
          }
        }
      }
    }
  }

  /**
   * Returns whether some plan buys on a day and has every window on target that starts on or before
   * that day.
   */
  boolean reaches(int day) {
    return obstacle(day).first() > day;
  }

  /**
   * For a day out of reach, returns the first window that no plan buying on it keeps on target
   * along with all earlier ones, and the most that this window then gets.
   */
  Window obstacle(int day) {
    return shortfall(furthest.get(day));
  }

  private List<ScoredPlan> buying(int day) {
    return furthest.stream()
        .filter(plan -> plan.runsOutBefore(day))
        .map(plan -> plan.thenBuy(day))
        .toList();
  }

  /** Returns the first window below the target. Every plan has one. */
  private Window shortfall(ScoredPlan plan) {
    return plan.windows().filter(window -> window.sum() < target).findFirst().orElseThrow();
  }
}
