package gooseberry.internal.seasons.suite;

import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.List;

/** All legal seasons of some small sizes, as in {@code EverySeason.ofDays(1, 3).givingUpTo(5)}. */
public record EverySeason(int minDays, int maxDays, int minWindow) {
  public static EverySeason ofDays(int min, int max) {
    return new EverySeason(min, max, /* minWindow= */ 1);
  }

  public EverySeason withWindowFrom(int shortest) {
    return new EverySeason(minDays, maxDays, shortest);
  }

  /** Returns the seasons, with happiness from 1 to {@code richest}. */
  public List<Case> givingUpTo(int richest) {
    List<Case> seasons = new ArrayList<>();
    for (int days = minDays; days <= maxDays; days++) {
      for (int window = minWindow; window <= days; window++) {
        List<int[]> durations = rows(days, window, days);
        for (int[] happiness : rows(days, 1, richest)) {
          for (int[] duration : durations) {
            seasons.add(new Case(window, duration, happiness));
          }
        }
      }
    }
    return seasons;
  }

  /** Returns every row of values from min to max. Row k has the digits of k, the lowest first. */
  private static List<int[]> rows(int length, int min, int max) {
    int base = max - min + 1;
    int count = (int) Math.pow(base, length);
    List<int[]> rows = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      int[] row = new int[length];
      int rest = number;
      for (int i = 0; i < length; i++) {
        row[i] = min + rest % base;
        rest /= base;
      }
      rows.add(row);
    }
    return rows;
  }
}
