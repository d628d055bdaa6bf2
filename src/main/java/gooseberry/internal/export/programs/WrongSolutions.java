package gooseberry.internal.export.programs;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Solutions that are wrong on purpose: each changes one decision of the {@link Textbook}. The
 * package holds every class here as a submission, and docs/algorithm.md lists them.
 */
public final class WrongSolutions {
  /** The one that is right but slow. */
  public static final Class<?> TOO_SLOW = EveryPredecessor.class;

  private WrongSolutions() {}

  /** Wrong on purpose: it buys on day 1, and again as soon as a batch runs out. */
  static final class NoGaps extends Textbook {
    @Override
    long opening(int day) {
      return day == 0 ? super.opening(day) : 0;
    }

    @Override
    long waiting(int batch, int day) {
      return day == season.runOut(batch) ? super.waiting(batch, day) : 0;
    }
  }

  /** Wrong on purpose: it buys the first batch that is rich enough, and never looks back. */
  static final class FirstFit extends Textbook {
    @Override
    int probe(long target) {
      int last = NONE;
      for (int day = 0; day < season.days; day++) {
        long worth =
            last == NONE ? opening(day) : Math.min(waiting(last, day), following(last, day));
        if (worth >= target) {
          parent[day] = last;
          last = day;
          if (ending(day) >= target) {
            return day;
          }
          day = season.runOut(day) - 1;
        }
      }
      return NONE;
    }
  }

  /** Wrong on purpose: it assumes that the first purchase is on day 1. */
  static final class StartsOnDayOne extends Textbook {
    @Override
    long opening(int day) {
      return day == 0 ? super.opening(day) : 0;
    }
  }

  /** Wrong on purpose: it forgets that the days before the first purchase are a gap too. */
  static final class FreeStart extends Textbook {
    @Override
    long opening(int day) {
      return day < season.window ? total(season.window, season.happiness[day]) : 0;
    }
  }

  /** Wrong on purpose: it assumes that no purchase is needed once the last window has begun. */
  static final class NoLatePurchase extends Textbook {
    @Override
    boolean reach(int day, long target) {
      return day <= season.days - season.window && super.reach(day, target);
    }
  }

  /** Wrong on purpose: it forgets that the days after the last batch are a gap too. */
  static final class FreeEnd extends Textbook {
    @Override
    long ending(int day) {
      return share(day) > 0 ? Long.MAX_VALUE : 0;
    }
  }

  /** Wrong on purpose: it counts windows that reach past the season's end. */
  static final class PhantomWindow extends Textbook {
    @Override
    boolean improvesOn(int batch, int top) {
      return true;
    }

    @Override
    long following(int batch, int day) {
      return total(season.window - (day - season.runOut(batch)), season.happiness[day]);
    }
  }

  /**
   * Wrong on purpose: it takes the latest predecessor even inside the last window, where the
   * largest share is best.
   */
  static final class LatestAtEnd extends Textbook {
    @Override
    boolean improvesOn(int batch, int top) {
      return true;
    }
  }

  /**
   * Wrong on purpose: it takes the richest predecessor inside the last window, where the largest
   * share is best.
   */
  static final class RichestAtEnd extends Textbook {
    @Override
    boolean improvesOn(int batch, int top) {
      return share(top) <= 0 || season.happiness[batch] >= season.happiness[top];
    }
  }

  /**
   * Wrong on purpose: it keeps only the largest share of the last window, though a richer batch can
   * wait longer.
   */
  static final class LargestShareOnly extends Textbook {
    @Override
    boolean reach(int day, long target) {
      if (height > 1 && share(stack[height - 1]) > 0) {
        stack[0] = stack[height - 1];
        height = 1;
      }
      return super.reach(day, target);
    }
  }

  /**
   * Wrong on purpose: in the last window it tries only the latest predecessor that can still wait,
   * and the one with the largest share so far.
   */
  static final class TwoPredecessors extends Textbook {
    private int largest = NONE;

    @Override
    int probe(long target) {
      largest = NONE;
      return super.probe(target);
    }

    @Override
    boolean improvesOn(int batch, int top) {
      return true;
    }

    @Override
    boolean reach(int day, long target) {
      if (height > 0 && share(stack[height - 1]) > (largest == NONE ? 0 : share(largest))) {
        largest = stack[height - 1];
      }
      if (super.reach(day, target)) {
        return true;
      }
      parent[day] = largest;
      return largest != NONE && Math.min(waiting(largest, day), following(largest, day)) >= target;
    }
  }

  /** Wrong on purpose: it takes the richest predecessor that can still wait, and not the latest. */
  static final class RichestPredecessor extends Textbook {
    private final PriorityQueue<Integer> heap =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(batch -> -season.happiness[batch])
                .thenComparingInt(batch -> -season.runOut(batch)));

    @Override
    boolean reach(int day, long target) {
      if (day == 0) {
        heap.clear();
      }
      while (height > 0) {
        heap.add(stack[--height]);
      }
      while (!heap.isEmpty() && waiting(heap.element(), day) < target) {
        heap.remove();
      }
      parent[day] = heap.isEmpty() ? NONE : heap.element();
      return (heap.isEmpty() ? opening(day) : following(parent[day], day)) >= target;
    }
  }

  /** Wrong on purpose: it remembers only the latest batch that ran out. */
  static final class OnePredecessor extends Textbook {
    @Override
    boolean improvesOn(int batch, int top) {
      return true;
    }

    @Override
    boolean reach(int day, long target) {
      if (height > 1) {
        stack[0] = stack[height - 1];
        height = 1;
      }
      return super.reach(day, target);
    }
  }

  /** Wrong on purpose: it keeps the first of the batches that run out together, not the richest. */
  static final class FirstOfTheDay extends Textbook {
    @Override
    boolean replaces(int batch, int rival) {
      return false;
    }
  }

  /** Wrong on purpose: it compares the batches that run out together as floats. */
  static final class FloatRates extends Textbook {
    @Override
    boolean replaces(int batch, int rival) {
      return (float) season.happiness[batch] > (float) season.happiness[rival];
    }
  }

  /** Wrong on purpose: it multiplies in 32 bits. */
  static final class NarrowProducts extends Textbook {
    @Override
    long total(int days, int happiness) {
      return (int) super.total(days, happiness);
    }
  }

  /** Wrong on purpose: it finds the right joy, but prints the plan of a probe just below it. */
  static final class LoosePlan extends Textbook {
    @Override
    int lastPurchase(long joy) {
      return super.lastPurchase(joy - 1);
    }
  }

  /** Wrong on purpose: it searches only up to 10^14, half of the greatest joy. */
  static final class LowCeiling extends Textbook {
    @Override
    long upperBound() {
      return 100_000_000_000_000L;
    }
  }

  /** Wrong on purpose: it remembers only the latest few thousand batches that ran out. */
  static final class ShallowStack extends Textbook {
    @Override
    boolean reach(int day, long target) {
      int kept = 4096;
      if (height == 2 * kept) {
        System.arraycopy(stack, kept, stack, 0, kept);
        height = kept;
      }
      return super.reach(day, target);
    }
  }

  /** Wrong on purpose: it never waits more than 65,535 days between batches. */
  static final class ShortWaits extends Textbook {
    @Override
    long waiting(int batch, int day) {
      return day - season.runOut(batch) > 65_535 ? 0 : super.waiting(batch, day);
    }
  }

  /**
   * Too slow on purpose: it tries every batch that ran out in the last m days, in O(n * m) time for
   * each probe.
   */
  static final class EveryPredecessor extends Textbook {
    @Override
    boolean reach(int day, long target) {
      long best = opening(day);
      parent[day] = NONE;
      for (int i = height - 1; i >= 0 && waiting(stack[i], day) > 0; i--) {
        long worth = Math.min(waiting(stack[i], day), following(stack[i], day));
        if (worth > best) {
          best = worth;
          parent[day] = stack[i];
        }
      }
      return best >= target;
    }
  }
}
