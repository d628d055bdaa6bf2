package gooseberry.internal.export.programs;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A right solution with no tuning: bisection on the joy, and one sweep for each probe. Each
 * decision is a method, so that a wrong solution can override just one. Days count from 0.
 */
class Textbook extends ContestProgram {
  static final int NONE = -1;

  Case season = new Case(1, new int[] {1}, new int[] {1});

  /** The purchase before each reached one. */
  int[] parent = new int[0];

  /** The reached batches that have run out, the latest at [height - 1]. */
  int[] stack = new int[0];

  int height;

  @Override
  Answer solve(Case next) {
    season = next;
    parent = new int[season.days];
    stack = new int[season.days];
    long low = 0;
    for (long high = upperBound(); low < high; ) {
      long middle = (low + high + 1) / 2;
      if (probe(middle) == NONE) {
        high = middle - 1;
      } else {
        low = middle;
      }
    }
    int[] backwards =
        IntStream.iterate(lastPurchase(low), day -> day != NONE, day -> parent[day]).toArray();
    return new Answer(low, Arrays.stream(backwards).map(day -> day + 1).sorted().toArray());
  }

  /** Returns the last purchase of a plan with at least the target joy, or NONE. */
  int probe(long target) {
    int[] runningOut = new int[season.days];
    Arrays.fill(runningOut, NONE);
    height = 0;
    for (int day = 0; day < season.days; day++) {
      if (runningOut[day] != NONE
          && (height == 0 || improvesOn(runningOut[day], stack[height - 1]))) {
        stack[height++] = runningOut[day];
      }
      if (!reach(day, target)) {
        continue;
      }
      if (ending(day) >= target) {
        return day;
      }
      int end = season.runOut(day);
      if (end < season.days && (runningOut[end] == NONE || replaces(day, runningOut[end]))) {
        runningOut[end] = day;
      }
    }
    return NONE;
  }

  /** Returns whether the day's batch can follow the start or a stacked batch, and notes which. */
  boolean reach(int day, long target) {
    while (height > 0 && waiting(stack[height - 1], day) < target) {
      height--;
    }
    parent[day] = height == 0 ? NONE : stack[height - 1];
    return (height == 0 ? opening(day) : following(parent[day], day)) >= target;
  }

  long upperBound() {
    return total(season.window, Arrays.stream(season.happiness).max().orElseThrow());
  }

  int lastPurchase(long joy) {
    return probe(Math.max(1, joy));
  }

  /** Chooses between two batches that run out on the same day. */
  boolean replaces(int batch, int rival) {
    return season.happiness[batch] > season.happiness[rival];
  }

  /** Returns whether a batch that has just run out is worth stacking on the one before. */
  boolean improvesOn(int batch, int top) {
    return share(batch) <= 0 || share(batch) > share(top);
  }

  /** Returns the first window, if the day's purchase is the first. */
  long opening(int day) {
    return total(season.window - day, season.happiness[day]);
  }

  /** Returns the window that ends just before the day, if nothing is bought after the batch. */
  long waiting(int batch, int day) {
    return total(season.window - (day - season.runOut(batch)), season.happiness[batch]);
  }

  /** Returns the last window that holds the gap from the batch to the day's purchase. */
  long following(int batch, int day) {
    return share(batch) > 0
        ? share(batch) + total(season.days - day, season.happiness[day])
        : total(season.window - (day - season.runOut(batch)), season.happiness[day]);
  }

  /** Returns what limits a plan in which the day's purchase is the last. */
  long ending(int day) {
    return season.runOut(day) == season.days ? Long.MAX_VALUE : share(day);
  }

  /** Returns what a batch bought before the last window gives to it; at most 0 if nothing. */
  final long share(int batch) {
    return total(season.runOut(batch) - (season.days - season.window), season.happiness[batch]);
  }

  long total(int days, int happiness) {
    return (long) days * happiness;
  }
}
