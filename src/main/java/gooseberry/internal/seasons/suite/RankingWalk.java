package gooseberry.internal.seasons.suite;

import gooseberry.internal.seasons.families.Dice;
import gooseberry.internal.seasons.suite.Ranking.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A random walk that collects the ways in which rivals can rank, one {@link Ranking} for each. */
final class RankingWalk {
  /** Rare rankings lie near each other, so after so many idle steps it returns to a late find. */
  private static final int LONGEST_DETOUR = 8;

  private RankingWalk() {}

  /** Returns what the walk has found once {@code patience} steps in a row bring nothing new. */
  static List<Ranking> explore(Kind kind, int rivals, int patience, Dice dice) {
    List<Ranking> found = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    Ranking here = start(kind, rivals);
    for (int idle = 0; idle < patience; idle++) {
      Ranking next = changed(here, dice);
      if (next.isLegal() && next.findRight()) {
        here = next;
        OptionalLong signature = next.signature();
        if (signature.isPresent() && seen.add(signature.getAsLong())) {
          found.add(next);
          idle = 0;
        }
      }
      if ((idle + 1) % LONGEST_DETOUR == 0 && !found.isEmpty()) {
        here = found.get(found.size() - dice.logUniform(found.size()));
      }
    }
    return found;
  }

  /** Returns rivals with gaps of 0, 1, 2 and so on, all as poor as they may be. */
  private static Ranking start(Kind kind, int rivals) {
    // Five rivals then need at most 16 days, which Ranking.JOY is made for.
    int window = 4 * rivals;
    Ranking start = new Ranking(kind, window, new int[rivals], new int[rivals]);
    Arrays.setAll(start.gap, rival -> rival);
    Arrays.fill(start.daysNeeded, mostDaysNeeded(start));
    start.fixedDays = rivals + 1;
    return start;
  }

  /** On its far side, {@link EveryOrder} gives a rival a gap of up to rivals - 1 days. */
  private static int mostDaysNeeded(Ranking ranking) {
    return ranking.window - (ranking.rivals - 1);
  }

  /** Returns a copy with one thing changed. The odds of each change are arbitrary. */
  private static Ranking changed(Ranking here, Dice dice) {
    Ranking next = here.copy();
    int rival = dice.between(0, next.rivals - 1);
    // An ordinary ranking does not depend on the fixed purchase.
    int changes = next.kind == Kind.ORDINARY ? 5 : 6;
    switch (dice.between(1, changes)) {
      case 1, 2 -> next.daysNeeded[rival] = dice.between(1, mostDaysNeeded(next));
      case 3, 4 -> moveBetweenNeighbours(next, rival, dice);
      case 5 -> moveAll(next, dice);
      default -> {
        next.fixedDays = dice.between(1, next.window / 2);
        next.longestWait = dice.between(0, next.window - next.fixedDays - 1);
      }
    }
    return next;
  }

  private static void moveBetweenNeighbours(Ranking ranking, int rival, Dice dice) {
    int shortest = rival == 0 ? Ranking.OVERLAP : ranking.gap[rival - 1];
    int longest = rival == ranking.rivals - 1 ? ranking.window - 1 : ranking.gap[rival + 1];
    ranking.gap[rival] = dice.between(shortest, longest);
  }

  /** Shifts all gaps by up to two days, but no further than to an overlap or to m - 1. */
  private static void moveAll(Ranking ranking, Dice dice) {
    int down = Math.min(2, ranking.gap[0] - Ranking.OVERLAP);
    int up = Math.min(2, ranking.window - 1 - ranking.gap[ranking.rivals - 1]);
    int shift = dice.between(-down, up);
    Arrays.setAll(ranking.gap, rival -> ranking.gap[rival] + shift);
  }
}
