package gooseberry.internal.judge.hint;

import gooseberry.internal.check.Replay;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One season that the solution has answered. */
record SeenAnswer(Case season, Answer given, long best) {
  Plans plans(long joy) {
    return new Plans(season, joy, best);
  }

  long excess() {
    return Math.max(given.joy, -Long.MAX_VALUE / 2) - best;
  }

  /** Returns whether the plan would be right with its days changed by a rule. */
  boolean isRightAs(UnaryOperator<IntStream> change) {
    int[] plan = change.apply(Arrays.stream(given.purchases)).toArray();
    return Replay.fault(season, plan).isEmpty() && new Replay(season, plan).poorest().sum() == best;
  }

  /** Returns whether the plan has a flaw at the printed joy. Day n closes a gap at the end. */
  boolean has(Trait flaw) {
    Plans aim = plans(given.joy);
    int before = Pair.START;
    for (int day : given.purchases) {
      if (day <= before + 1 || day > season.days) {
        return false;
      }
      if (flaw.kind().test(new Pair(aim, before, day - 1))) {
        return true;
      }
      before = day - 1;
    }
    Pair end = new Pair(aim, before, season.days);
    return !end.opens() && end.gap() > 0 && flaw.kind().test(end);
  }
}
