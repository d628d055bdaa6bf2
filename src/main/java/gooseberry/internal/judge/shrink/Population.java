package gooseberry.internal.judge.shrink;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The failing inputs that are worth varying, and the source of new candidates. The simplest failure
 * is often a dead end, so others of its length and a little longer are kept too, and drift.
 */
final class Population {
  /** Only inputs up to this long are kept besides the best: longer ones cost too much to try. */
  static final int SHORT = 200;

  /**
   * How many of the shortest lengths are kept, and how many failures of each. With one length, or
   * one failure of each, some counterexamples stay several days longer.
   */
  private static final int LENGTHS = 6;

  private static final int PER_LENGTH = 64;

  private final Random random = new Random(1);
  private final Edits edits = new Edits(random);
  private final NavigableMap<Integer, List<RankedInput>> byLength = new TreeMap<>();

  /** Keeps a failure, in place of a random one of its length if there are many. */
  void add(RankedInput failure) {
    if (failure.days() > SHORT) {
      return;
    }
    List<RankedInput> peers = byLength.computeIfAbsent(failure.days(), days -> new ArrayList<>());
    if (peers.size() < PER_LENGTH) {
      peers.add(failure);
    } else {
      peers.set(random.nextInt(PER_LENGTH), failure);
    }
    if (byLength.size() > LENGTHS) {
      byLength.pollLastEntry();
    }
  }

  /** Returns the kept failures that are one season each. */
  List<Case> seasons() {
    return byLength.values().stream()
        .flatMap(List::stream)
        .filter(failure -> failure.cases().size() == 1)
        .map(failure -> failure.cases().get(0))
        .toList();
  }

  /** Returns a new candidate: a variation of a known failure. */
  RankedInput draw(RankedInput best) {
    List<Case> parent = best.cases();
    if (!byLength.isEmpty() && !oneIn(3)) {
      // The shorter lengths are drawn more often.
      int rank = edits.upTo(byLength.size()) - 1;
      parent = pick(List.copyOf(byLength.values()).get(rank)).cases();
    }
    if (parent.size() > 1) {
      return RankedInput.of(vary(parent, best.days()));
    }
    // A new season can leap past the slow descent from a long one.
    Case season = oneIn(5) ? drawn(best.days()) : edits.vary(parent.get(0));
    return RankedInput.of(List.of(season));
  }

  /**
   * Varies cases that fail only together: drops some, replaces some, starts anew, or edits some.
   */
  private List<Case> vary(List<Case> cases, int days) {
    IntPredicate chosen = edits.span(cases.size());
    int share = Math.max(1, days / cases.size());
    return switch (random.nextInt(6)) {
      case 0, 1 ->
          IntStream.range(0, cases.size()).filter(chosen.negate()).mapToObj(cases::get).toList();
      case 2 -> {
        Case filler = drawn(share);
        yield changed(cases, chosen, season -> filler);
      }
      case 3 -> List.of(drawn(Math.min(days, Limits.CONTEST_DAYS / 2)), drawn(share));
      default -> changed(cases, chosen, edits::vary);
    };
  }

  private static List<Case> changed(
      List<Case> cases, IntPredicate chosen, UnaryOperator<Case> change) {
    return IntStream.range(0, cases.size())
        .mapToObj(i -> chosen.test(i) ? change.apply(cases.get(i)) : cases.get(i))
        .toList();
  }

  /** Returns a new season of so many days at most: either far shorter, or nearly as long. */
  private Case drawn(int days) {
    int length = random.nextBoolean() ? edits.upTo(days) : days + 1 - edits.upTo(days);
    int window = random.nextBoolean() ? Family.OWN_WINDOW : 1 + random.nextInt(length);
    Family family = pick(List.of(Family.values()));
    return family.generate(random.nextLong(), /* cases= */ 1, length, window).get(0);
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
