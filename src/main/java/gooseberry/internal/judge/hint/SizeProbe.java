package gooseberry.internal.judge.hint;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds out whether a failure starts sharply at a size, by changing that size and nothing else. A
 * mistake of logic may need a long season too, but it does not fail on a flat one: a season whose
 * batches all last m days and are equally rich.
 */
record SizeProbe(Solution solution, Duration timeLimit) {
  /** Returns m times the greatest happiness, which no joy exceeds. */
  static long greatestJoy(Case season) {
    return (long) season.window * richest(season);
  }

  /** Returns a hint if flat seasons fail from about the length of the failing one on. */
  Optional<Hint> byLength(Case failing) throws IOException, InterruptedException {
    int days = failing.days;
    int longer = Math.min(days + 1, Limits.CONTEST_DAYS);
    if (days <= Survey.SMALL_DAYS
        || !fails(flat(days, failing.window, 1))
        || !fails(flat(longer, failing.window, 1))) {
      return Optional.empty();
    }
    for (int shorter : justBelow(days)) {
      if (passes(flat(shorter, Math.min(failing.window, shorter), 1))) {
        String fact =
            "the smallest failure found has n = %s. With every a_i = m and every b_i = 1, you fail at that n too, and pass at n = %s."
                .formatted(Hints.number(days), Hints.number(shorter));
        return Optional.of(Hint.of(fact).guessing(Guess.ROOM));
      }
    }
    return Optional.empty();
  }

  /** Returns a hint if the failing season has large numbers, and passes with slightly smaller. */
  Optional<Hint> byHappiness(Case failing) throws IOException, InterruptedException {
    int richest = richest(failing);
    // A long season may need large numbers just to tell its plans apart.
    boolean isLong = failing.days > Survey.SMALL_DAYS;
    if (richest == 1
        || greatestJoy(failing) < Survey.SMALL_NUMBER
        || (isLong && !fails(flat(failing.days, failing.window, richest)))) {
      return Optional.empty();
    }
    for (int cap : justBelow(richest)) {
      int[] capped = Arrays.stream(failing.happiness).map(gives -> Math.min(gives, cap)).toArray();
      if (passes(new Case(failing.window, failing.duration, capped))) {
        String fact =
            "here the greatest b is %s, and m times that is %s. You pass this season when each b above %s is lowered to that."
                .formatted(
                    Hints.number(richest), Hints.number(greatestJoy(failing)), Hints.number(cap));
        return Optional.of(Hint.of(fact).guessing(Guess.NUMBERS));
      }
    }
    return Optional.empty();
  }

  /** Returns 1 less, and then a hundredth and a tenth less, in case the shrinker stopped early. */
  private static List<Integer> justBelow(int size) {
    return List.of(size - 1, size - 1 - size / 100, size - 1 - size / 10);
  }

  private boolean passes(Case season) throws IOException, InterruptedException {
    return attempt(season).isAccepted();
  }

  /** A limit is no such failure. */
  private boolean fails(Case season) throws IOException, InterruptedException {
    return attempt(season).verdict().shrinks();
  }

  private GradedRun attempt(Case season) throws IOException, InterruptedException {
    return solution.attempt(new SolvedInput(List.of(season)), timeLimit);
  }

  private static Case flat(int days, int window, int gives) {
    int[] duration = new int[days];
    int[] happiness = new int[days];
    Arrays.fill(duration, window);
    Arrays.fill(happiness, gives);
    return new Case(window, duration, happiness);
  }

  private static int richest(Case season) {
    return Arrays.stream(season.happiness).max().orElseThrow();
  }
}
