package gooseberry.internal.seasons.suite;

import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.List;

/** Every season of a small size. */
public final class Exhaustive {
  private Exhaustive() {}

  /** Returns all legal seasons of these sizes, with happiness from 1 to {@code richest}. */
  public static List<Case> seasons(int minDays, int maxDays, int minWindow, int richest) {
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

  private static List<int[]> rows(int length, int min, int max) {
    List<int[]> rows = new ArrayList<>();
    int base = max - min + 1;
    for (int code = 0, count = (int) Math.pow(base, length); code < count; code++) {
      int[] row = new int[length];
      for (int i = 0, rest = code; i < length; i++, rest /= base) {
        row[i] = min + rest % base;
      }
      rows.add(row);
    }
    return rows;
  }
}
