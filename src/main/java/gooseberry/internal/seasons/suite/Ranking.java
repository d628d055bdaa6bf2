package gooseberry.internal.seasons.suite;

import gooseberry.internal.seasons.families.Batch;
import java.util.OptionalLong;

/**
 * A few rivals for one place in a plan, beside a fixed purchase, of which only one is right. Each
 * leaves a gap to that purchase, and is just rich enough for some number of its days to make the
 * joy. A rule for choosing sees only how rivals compare, so a wrong rule fails on some ranking.
 */
final class Ranking {
  /** What the rivals vie for. Away from the end, successors rank as predecessors do, reversed. */
  enum Kind {
    LAST_PREDECESSOR,
    LAST_SUCCESSOR,
    ORDINARY
  }

  /** What a rule may compare rivals by. */
  private enum Measure {
    GAP,
    DAYS_NEEDED,
    SPARE_DAYS,
    SHARE
  }

  /** Every number of days up to 16 divides it, so ties are exact. */
  static final int JOY = 720_720;

  static final int MOST_RIVALS = 5;

  /** The gap of a rival that overlaps the fixed purchase, which rules it out. */
  static final int OVERLAP = -1;

  /** Only so few may tie, overlap or miss the last window, or there would be too many rankings. */
  private static final int FEW_RIVALS = 3;

  private static final int NONE = -1;
  private static final Measure[] MEASURES = Measure.values();

  final Kind kind;
  final int rivals;
  final int window;
  final int[] gap; // From each rival to the fixed purchase, in increasing order.
  final int[] daysNeeded; // For each rival to make the joy: the fewer, the richer.
  int fixedDays; // Of the last window, that the fixed purchase has, unless the kind is ordinary.
  int longestWait; // The longest gap that the fixed purchase can wait for a last successor.
  int right = NONE; // Set by findRight.

  Ranking(Kind kind, int window, int[] gap, int[] daysNeeded) {
    this.kind = kind;
    this.rivals = gap.length;
    this.window = window;
    this.gap = gap;
    this.daysNeeded = daysNeeded;
  }

  Ranking copy() {
    Ranking copy = new Ranking(kind, window, gap.clone(), daysNeeded.clone());
    copy.fixedDays = fixedDays;
    copy.longestWait = longestWait;
    return copy;
  }

  long happiness(int rival) {
    return Batch.divideUp(JOY, daysNeeded[rival]);
  }

  /** Returns how much longer a rival's gap could be. */
  int spareDays(int rival) {
    return window - gap[rival] - daysNeeded[rival];
  }

  /** Returns what a rival gives the last window; at most 0 if nothing. */
  long share(int rival) {
    return kind == Kind.ORDINARY ? 0 : (window - gap[rival] - fixedDays) * happiness(rival);
  }

  /** Returns whether a rival would do, if only the fixed purchase were rich enough. */
  boolean isOpen(int rival) {
    if (gap[rival] == OVERLAP) {
      return false;
    }
    return kind == Kind.LAST_SUCCESSOR ? gap[rival] <= longestWait : spareDays(rival) >= 0;
  }

  /** Finds the open rival that asks least of the fixed purchase. Returns whether just one does. */
  boolean findRight() {
    right = NONE;
    long most = Long.MIN_VALUE;
    for (int rival = 0; rival < rivals; rival++) {
      // Any share beats none. Without one, the shortest gap is best.
      long merit = share(rival) > 0 ? share(rival) : -gap[rival];
      if (isOpen(rival) && merit >= most) {
        right = merit == most ? NONE : rival;
        most = merit;
      }
    }
    return right != NONE;
  }

  /** Returns whether the rivals are what the kind says, and none makes the fixed one needless. */
  boolean isLegal() {
    boolean few = rivals <= FEW_RIVALS;
    for (int rival = 0; rival < rivals; rival++) {
      boolean fits =
          switch (kind) {
            case ORDINARY -> true;
            case LAST_PREDECESSOR -> share(rival) < JOY && (few || share(rival) > 0);
            case LAST_SUCCESSOR -> share(rival) > 0 && (rival == 0 || gap[rival] > gap[rival - 1]);
          };
      if (!fits || (gap[rival] == OVERLAP && !few)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a hash of which rival is right, which are open, and how they rank by each measure; or
   * nothing if more than a few rivals have a tie. Of five, only the right one's ranks count, or
   * there would be more rankings than a suite can hold.
   */
  OptionalLong signature() {
    long signature = right;
    for (int rival = 0; rival < rivals; rival++) {
      signature *= 3; // One digit for each rival: 1 if it is open, 2 if it overlaps, or else 0.
      if (isOpen(rival)) {
        signature += 1;
      } else if (gap[rival] == OVERLAP) {
        signature += 2;
      }
    }
    for (Measure measure : MEASURES) {
      for (int rival = 0; rival < rivals; rival++) {
        long own = value(measure, rival);
        int rank = 0;
        for (int other = 0; other < rivals; other++) {
          long value = value(measure, other);
          if (value < own) {
            rank++;
          } else if (value == own && other != rival && rivals > FEW_RIVALS) {
            return OptionalLong.empty();
          }
        }
        boolean counts = rivals < MOST_RIVALS || rival == right;
        signature = 31 * signature + (counts ? rank : 0);
      }
    }
    return OptionalLong.of(signature);
  }

  /** A measure that means nothing for this kind gives the rival's number, which never ties. */
  private long value(Measure measure, int rival) {
    return switch (measure) {
      case GAP -> gap[rival];
      case DAYS_NEEDED -> daysNeeded[rival];
      case SPARE_DAYS -> kind == Kind.LAST_SUCCESSOR ? rival : spareDays(rival);
      case SHARE -> kind == Kind.ORDINARY ? rival : share(rival);
    };
  }
}
