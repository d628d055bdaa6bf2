package gooseberry.internal.seasons.suite;

import gooseberry.internal.seasons.families.Batch;
import gooseberry.internal.seasons.families.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A few rivals for one place in a plan, beside a fixed purchase, of which only one is right. Each
 * leaves a gap to that purchase, and is just rich enough for some number of its days to make the
 * joy. A rule for choosing sees only how rivals compare, so a wrong rule fails on some ranking.
 */
final class Ranking {
  /** Away from the season's end, successors rank as predecessors do with time reversed. */
  enum Kind {
    LAST_PREDECESSOR,
    LAST_SUCCESSOR,
    ORDINARY
  }

  /** Every number of days up to 16 divides it, so ties are exact. */
  static final int JOY = 720_720;

  private static final int NONE = -1;
  private static final long TIED = -1;
  private static final int FEW = 3;

  final Kind kind;
  final int window;

  /** Increasing. A gap of -1 is an overlap, which rules the rival out. */
  final int[] gap;

  final int[] daysNeeded;

  /** The days that the fixed purchase has of the last window, unless the kind is ordinary. */
  int fixedDays;

  /** The longest gap that the fixed purchase can wait for a last successor. */
  int longestWait;

  int right = NONE;

  private Ranking(Kind kind, int window, int[] gap, int[] daysNeeded) {
    this.kind = kind;
    this.window = window;
    this.gap = gap;
    this.daysNeeded = daysNeeded;
  }

  /**
   * Returns one example of each ranking that a random walk comes upon, until {@code patience} steps
   * in a row bring no new one. The walk keeps returning to its latest finds, since rare rankings
   * lie near each other.
   */
  static List<Ranking> explore(Kind kind, int rivals, int patience, Dice dice) {
    List<Ranking> found = new ArrayList<>();
    Set<Long> seen = new HashSet<>(Set.of(TIED));
    Ranking here = new Ranking(kind, 4 * rivals, new int[rivals], new int[rivals]);
    Arrays.setAll(here.gap, rival -> rival);
    Arrays.fill(here.daysNeeded, 3 * rivals + 1);
    here.fixedDays = rivals + 1;
    for (int idle = 0; idle < patience; idle++) {
      Ranking next = here.changed(dice);
      if (next.right != NONE) {
        here = next;
        if (seen.add(next.signature())) {
          found.add(next);
          idle = 0;
        }
      }
      if (idle % 8 == 7 && !found.isEmpty()) {
        here = found.get(found.size() - dice.logUniform(found.size()));
      }
    }
    return found;
  }

  long happiness(int rival) {
    return Batch.divideUp(JOY, daysNeeded[rival]);
  }

  /** Returns how much longer a rival's gap could be. */
  int spare(int rival) {
    return window - gap[rival] - daysNeeded[rival];
  }

  /** Returns what a rival gives the last window; at most 0 if nothing. */
  long share(int rival) {
    return kind == Kind.ORDINARY ? 0 : (window - gap[rival] - fixedDays) * happiness(rival);
  }

  private Ranking changed(Dice dice) {
    Ranking next = new Ranking(kind, window, gap.clone(), daysNeeded.clone());
    next.fixedDays = fixedDays;
    next.longestWait = longestWait;
    int last = gap.length - 1;
    int rival = dice.between(0, last);
    switch (dice.between(0, kind == Kind.ORDINARY ? 4 : 5)) {
      // Every rival is rich enough for the short gap that RankedSeasons gives it on its other side.
      case 0, 1 -> next.daysNeeded[rival] = dice.between(1, window - last);
      case 2, 3 ->
          next.gap[rival] =
              dice.between(
                  rival == 0 ? -1 : gap[rival - 1], rival == last ? window - 1 : gap[rival + 1]);
      case 4 -> {
        int down = Math.min(2, 1 + gap[0]);
        int up = Math.min(2, window - 1 - gap[last]);
        int shift = dice.between(-down, up);
        Arrays.setAll(next.gap, each -> gap[each] + shift);
      }
      default -> {
        next.fixedDays = dice.between(1, window / 2);
        next.longestWait = dice.between(0, window - next.fixedDays - 1);
      }
    }
    next.right = next.isLegal() ? next.findRight() : NONE;
    return next;
  }

  /** No rival may make the fixed purchase needless. Few may overlap or miss the last window. */
  private boolean isLegal() {
    boolean few = gap.length <= FEW;
    for (int rival = 0; rival < gap.length; rival++) {
      boolean fits =
          switch (kind) {
            case ORDINARY -> true;
            case LAST_PREDECESSOR -> share(rival) < JOY && (few || share(rival) > 0);
            case LAST_SUCCESSOR -> share(rival) > 0 && (rival == 0 || gap[rival] > gap[rival - 1]);
          };
      if (!fits || (gap[rival] < 0 && !few)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the rival that asks least of the fixed purchase, or NONE if no one rival does. */
  private int findRight() {
    int best = NONE;
    long most = Long.MIN_VALUE;
    for (int rival = 0; rival < gap.length; rival++) {
      long merit = share(rival) > 0 ? share(rival) : -gap[rival];
      if (isOpen(rival) && merit >= most) {
        best = merit == most ? NONE : rival;
        most = merit;
      }
    }
    return best;
  }

  /** Returns whether a rival would do, if only the fixed purchase were rich enough. */
  boolean isOpen(int rival) {
    return gap[rival] >= 0
        && (kind == Kind.LAST_SUCCESSOR ? gap[rival] <= longestWait : spare(rival) >= 0);
  }

  /**
   * Returns a number that tells rankings apart: by gap, happiness, spare days and share, and by
   * which rivals are open. Up to three rivals, ties count too. Of five, only the right one's place
   * by each measure counts, or there would be more rankings than a suite can hold.
   */
  private long signature() {
    long signature = right;
    for (int rival = 0; rival < gap.length; rival++) {
      signature = 3 * signature + (isOpen(rival) ? 1 : gap[rival] < 0 ? 2 : 0);
    }
    for (int measure = 0; measure < 4; measure++) {
      for (int rival = 0; rival < gap.length; rival++) {
        int rank = 0;
        for (int other = 0; other < gap.length; other++) {
          long difference = measure(measure, other) - measure(measure, rival);
          if (difference == 0 && other != rival && gap.length > FEW) {
            return TIED;
          }
          rank += difference < 0 ? 1 : 0;
        }
        signature = 31 * signature + (gap.length < 5 || rival == right ? rank : 0);
      }
    }
    return signature;
  }

  private long measure(int measure, int rival) {
    return switch (measure) {
      case 0 -> gap[rival];
      case 1 -> daysNeeded[rival];
      case 2 -> kind == Kind.LAST_SUCCESSOR ? rival : spare(rival);
      default -> kind == Kind.ORDINARY ? rival : share(rival);
    };
  }
}
