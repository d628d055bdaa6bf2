package gooseberry.internal.judge.hint;

import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.List;

/** All plans of a small season that reach a joy and last to the end, as the pairs that they use. */
final class Plans {
  final Case season;
  final long joy;
  final long best;
  private final List<List<Pair>> byDay = new ArrayList<>();

  Plans(Case season, long joy, long best) {
    this.best = best;
    this.season = season;
    this.joy = joy;
    List<Integer> reached = new ArrayList<>(List.of(Pair.START));
    for (int day = 0; day < season.days; day++) {
      List<Pair> pairs = new ArrayList<>();
      for (int before : reached) {
        pairs.add(new Pair(this, before, day));
      }
      pairs.removeIf(pair -> pair.gap() < 0 || pair.gap() > season.window);
      byDay.add(pairs);
      if (pairs.stream().anyMatch(Pair::works)) {
        reached.add(day);
      }
    }
  }

  /** Returns a day's pairs with the reached batches that ran out in the last m days. */
  List<Pair> pairsOn(int day) {
    return byDay.get(day);
  }

  /** Returns whether no plan does without a trait. */
  boolean allHave(Trait trait) {
    boolean[] reachedWithout = new boolean[season.days];
    for (List<Pair> pairs : byDay) {
      for (Pair pair : pairs) {
        if ((pair.opens() || reachedWithout[pair.before()])
            && pair.works()
            && !trait.kind().test(pair)) {
          if (pair.surplus() >= 0) {
            return false;
          }
          reachedWithout[pair.day()] = true;
        }
      }
    }
    return true;
  }
}
