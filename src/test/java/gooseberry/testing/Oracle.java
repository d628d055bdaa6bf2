package gooseberry.testing;

import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Slow answers that share no logic with the product. Plans count days from 1. */
public final class Oracle {
  private Oracle() {}

  /** Returns the best joy by trying every plan. */
  public static long exhaustive(Case season) {
    long[] best = {0};
    forEachPlan(season, plan -> best[0] = Math.max(best[0], joy(season, plan)));
    return best[0];
  }

  /** Visits every legal plan, the empty one too. */
  public static void forEachPlan(Case season, Consumer<int[]> visitor) {
    extend(season, new ArrayList<>(), 1, visitor);
  }

  /** Returns a plan's joy, and throws if the plan is illegal. */
  public static long joy(Case season, int[] plan) {
    return Arrays.stream(windows(season, plan)).min().orElseThrow();
  }

  /** Lives through a plan day by day, and returns the sum of each window. */
  public static long[] windows(Case season, int[] plan) {
    long[] upTo = new long[season.days + 1];
    int next = 0;
    int left = 0;
    int rate = 0;
    for (int day = 1; day <= season.days; day++) {
      if (left == 0 && next < plan.length && plan[next] == day) {
        left = season.duration[day - 1];
        rate = season.happiness[day - 1];
        next++;
      }
      upTo[day] = upTo[day - 1] + (left > 0 ? rate : 0);
      left = Math.max(0, left - 1);
    }
    if (next < plan.length) {
      throw new AssertionError("cannot buy on day " + plan[next]);
    }
    long[] sums = new long[season.days - season.window + 1];
    Arrays.setAll(sums, first -> upTo[first + season.window] - upTo[first]);
    return sums;
  }

  /**
   * Returns the best joy of a mid-sized season, with no target and no formula for a gap. A window
   * that starts between two purchases meets no other batch, so this adds up each such window for
   * each pair, from the last day backwards.
   */
  public static long byPairs(Case season) {
    int days = season.days;
    // At [i]: the best joy of the windows from day i on, if day i is bought. Day n buys nothing.
    long[] from = new long[days + 1];
    from[days] = Long.MAX_VALUE;
    long best = 0;
    for (int day = days - 1; day >= -1; day--) {
      best = 0;
      int free = day < 0 ? 0 : (int) Math.min(days, (long) day + season.duration[day]);
      for (int next = free; next <= Math.min(days, free + season.window); next++) {
        long poorest = from[next];
        for (int first = Math.max(0, day); first < next && first + season.window <= days; first++) {
          poorest = Math.min(poorest, eaten(season, day, first) + eaten(season, next, first));
        }
        best = Math.max(best, poorest);
      }
      from[Math.max(0, day)] = best;
    }
    return best;
  }

  private static long eaten(Case season, int bought, int first) {
    if (bought < 0 || bought == season.days) {
      return 0;
    }
    long end = Math.min((long) bought + season.duration[bought], first + season.window);
    return Math.max(0, end - Math.max(bought, first)) * season.happiness[bought];
  }

  private static void extend(Case season, List<Integer> plan, long free, Consumer<int[]> visitor) {
    visitor.accept(plan.stream().mapToInt(Integer::intValue).toArray());
    for (long day = free; day <= season.days; day++) {
      plan.add((int) day);
      extend(season, plan, day + season.duration[(int) day - 1], visitor);
      plan.remove(plan.size() - 1);
    }
  }
}
