package gooseberry;

import gooseberry.internal.check.Replay;
import gooseberry.internal.solver.Search;
import java.util.Optional;

/**
 * Chooses non-overlapping batches of fruit so that the poorest window of a season is as rich as
 * possible. Both methods are exact, deterministic and safe to call from many threads at once.
 */
public final class Gooseberry {
  private Gooseberry() {}

  /**
   * Returns a plan with the greatest joy, in O(n log(m * max b)) time at worst and O(n) space.
   * Where several plans have that joy, a later release may return another of them.
   */
  public static Plan solve(Season season) {
    return new Plan(Search.solve(season.values()));
  }

  /**
   * Returns the joy of any plan, found by replaying it in O(n) time. Buying nothing scores 0.
   *
   * @param days the purchase days, counted from 1 and increasing
   * @throws IllegalArgumentException if a day is outside the season or out of order, or if two
   *     batches overlap
   */
  public static long score(Season season, int... days) {
    int[] purchases = days.clone();
    Optional<String> fault = Replay.fault(season.values(), purchases);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    return new Replay(season.values(), purchases).poorest().sum();
  }
}
