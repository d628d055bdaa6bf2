package gooseberry.internal.hint;

import gooseberry.internal.judge.Solution;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Names the mistake that a wrong solution makes. A false hint is worse than none, so one mistake
 * alone must account for the counterexample and for every answer to a {@link Quiz}, many of them
 * wrong.
 */
public final class Hints {
  /** The wrong answers that a mistake must account for. */
  private static final int EVIDENCE = 25;

  private Hints() {}

  /**
   * Returns the mistake behind a failed test and the failure that it was shrunk to, if one more run
   * within the budget shows it beyond doubt.
   */
  public static Optional<Mistake> recognize(
      Solution solution, Trial test, Trial failure, Duration budget)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    List<Answer> answers = failure.answers();
    if (failure.input().size() > 1 || answers.isEmpty()) {
      return Optional.empty();
    }
    Case failed = failure.input().get(0);
    Answer given = answers.get(0);
    List<Theory> theories =
        Theory.all(given.joy).stream().filter(theory -> theory.explains(failed, given)).toList();
    if (theories.isEmpty()) {
      return Optional.empty();
    }
    List<Case> quiz = Quiz.of(theories, failed);
    Duration left = budget.minusNanos(System.nanoTime() - start);
    if (left.isNegative()) {
      return Optional.empty();
    }
    Trial replies = solution.attempt(quiz, left);
    Set<Mistake> matches = EnumSet.noneOf(Mistake.class);
    for (Theory theory : theories) {
      // Few seasons above a high ceiling fit in an input, but hitting it twice is no coincidence.
      int needed = theory.mistake() == Mistake.LOW_CEILING ? 1 : EVIDENCE;
      if (!matches.contains(theory.mistake())
          && holds(theory, replies, needed)
          && holds(theory, test, 0)) {
        matches.add(theory.mistake());
      }
    }
    // A ceiling within 32 bits looks like overflow too, but says more.
    if (matches.contains(Mistake.LOW_CEILING)) {
      return Optional.of(Mistake.LOW_CEILING);
    }
    return matches.size() == 1 ? matches.stream().findFirst() : Optional.empty();
  }

  /** Returns whether a theory allows all the answers of a run, and enough of them show it. */
  private static boolean holds(Theory theory, Trial trial, int needed) throws IOException {
    List<Case> input = trial.input();
    List<Answer> answers = trial.answers();
    return answers.size() == input.size()
        && IntStream.range(0, input.size())
            .allMatch(i -> theory.allows(input.get(i), answers.get(i)))
        && IntStream.range(0, input.size())
                .filter(i -> theory.isShownBy(input.get(i), answers.get(i)))
                .limit(needed)
                .count()
            == needed;
  }
}
