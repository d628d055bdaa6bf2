package gooseberry.internal.hint;

import gooseberry.internal.check.Replay;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The guess that a solution makes one known mistake, and is otherwise right.
 *
 * @param endsEarly whether it lets a plan end in a gap
 * @param ceiling the joy that the solution gave where it failed
 */
record Theory(Mistake mistake, boolean endsEarly, long ceiling) {
  /** Below this, a joy that never grows is more likely a constant than a bound. */
  private static final long LOWEST_CEILING = 100_000;

  /** Returns every theory about a solution that gave this joy where it failed. */
  static List<Theory> all(long joy) {
    return Stream.of(Mistake.values())
        .flatMap(mistake -> Stream.of(true, false).map(early -> new Theory(mistake, early, joy)))
        .toList();
  }

  /** Returns whether the mistake accounts for a rejected answer, whose joy may yet be right. */
  boolean explains(Case season, Answer answer) {
    return allows(season, answer)
        && (isShownBy(season, answer)
            || (season.days <= Quiz.LONGEST && !Trial.isRight(season, mistake.solve(season))));
  }

  /** Returns whether such a solution could give this answer. */
  boolean allows(Case season, Answer answer) {
    return switch (mistake) {
      case LOW_CEILING ->
          ceiling >= LOWEST_CEILING && answer.joy == Math.min(ceiling, Search.solve(season).joy);
      case NARROW_PRODUCTS -> isNarrow(season, answer);
      case LOOSE_PLAN ->
          answer.joy == Search.solve(season).joy
              && Replay.fault(season, answer.purchases).isEmpty()
              && new Replay(season, answer.purchases).poorest().sum() >= answer.joy - 1;
      default -> mistake.example().isPresent() && mistake.canGive(season, answer.joy, endsEarly);
    };
  }

  /** Returns whether an answer that the theory allows is wrong because of the mistake. */
  boolean isShownBy(Case season, Answer answer) {
    return mistake == Mistake.LOOSE_PLAN
        ? !Trial.isRight(season, answer)
        : answer.joy != Search.solve(season).joy;
  }

  /** Returns whether such a solution is sure to be wrong on a small season. */
  boolean failsOn(Case season) {
    return mistake == Mistake.LOOSE_PLAN
        ? !Trial.isRight(season, mistake.solve(season))
        : !mistake.canGive(season, Search.solve(season).joy, endsEarly);
  }

  /** Which product overflows first is anyone's guess, so this asks only for what all agree on. */
  private static boolean isNarrow(Case season, Answer answer) {
    long richest = Arrays.stream(season.happiness).max().orElseThrow();
    return 2L * season.days * richest <= Integer.MAX_VALUE
        ? answer.joy == Search.solve(season).joy
        : answer.joy >= Integer.MIN_VALUE && answer.joy < 1L << Integer.SIZE;
  }
}
