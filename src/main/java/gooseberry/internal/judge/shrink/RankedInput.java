package gooseberry.internal.judge.shrink;

import gooseberry.internal.problem.Case;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * An input that may fail, with the measures of its simplicity.
 *
 * @param days in all its cases
 * @param digits the logarithms of all its values, summed in fixed point: a 1 costs nothing, and a
 *     duration other than m costs a bit more
 * @param hash of its values, to tell apart inputs that are equally simple
 */
record RankedInput(List<Case> cases, int days, long digits, int hash) {
  static final Comparator<RankedInput> SIMPLEST_FIRST =
      Comparator.comparingInt(RankedInput::days).thenComparingLong(RankedInput::digits);

  static RankedInput of(List<Case> cases) {
    int days = 0;
    long digits = 0;
    int hash = 0;
    for (Case season : cases) {
      days += season.days;
      digits += log(season.window);
      for (int day = 0; day < season.days; day++) {
        digits += log(season.duration[day]) + log(season.happiness[day]);
        digits += season.duration[day] == season.window ? 0 : log(2);
      }
      hash = 92_821 * (hash + Arrays.hashCode(season.duration)) + Arrays.hashCode(season.happiness);
    }
    return new RankedInput(cases, days, digits, hash);
  }

  boolean isSimplerThan(RankedInput other) {
    return SIMPLEST_FIRST.compare(this, other) < 0;
  }

  private static long log(int value) {
    return (long) (Math.log(value) * 0x1p32);
  }
}
