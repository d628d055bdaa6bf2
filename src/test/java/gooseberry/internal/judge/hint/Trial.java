package gooseberry.internal.judge.hint;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.shrink.Shrinker;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Campaign;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gets the hint on a failure as judge does, and has each of its facts checked. */
final class Trial {
  private static final Duration AMPLE = Duration.ofMinutes(10);

  private Trial() {}

  /** Returns a solution that changes each right answer. */
  static InMemory changed(UnaryOperator<Answer> change) {
    return InMemory.of(season -> change.apply(Search.solve(season)));
  }

  /** Returns the hint's text, starting from an input that the solution fails. */
  static String hints(InMemory solution, Case... failed) throws Exception {
    GradedRun failure = solution.attempt(List.of(failed));
    assertThat(failure.verdict().shrinks()).isTrue();
    return Trial.shrinkAndHint(solution, failure);
  }

  /** Returns the hint's text, after a shrinking that the brief campaign cuts short. */
  static String shrinkAndHint(Solution solution, GradedRun failure) throws Exception {
    int[] runs = {0};
    Solution rationed =
        (input, limit) -> {
          if (++runs[0] > Campaign.size(20, 200) && input.cases.size() > 100) {
            throw new InterruptedException();
          }
          return solution.attempt(input, limit);
        };
    Shrinker shrinker = new Shrinker(rationed, failure, AMPLE, AMPLE);
    try {
      shrinker.shrink();
    } catch (InterruptedException e) {
      // The campaign has seen enough.
    }
    return checkedHint(solution, shrinker.simplest(), shrinker.otherFailures());
  }

  /** Returns the hint's text, which is empty if there is none. */
  static String checkedHint(Solution solution, GradedRun shown, List<Case> alike) throws Exception {
    GradedRun[] survey = {shown};
    Solution watched =
        (input, limit) -> {
          GradedRun run = solution.attempt(input, limit);
          survey[0] = input.cases.size() > 1000 ? run : survey[0];
          return run;
        };
    Optional<Hint> hint = new Hints(watched, Duration.ofSeconds(5)).on(shown, alike);
    if (hint.isEmpty()) {
      return "";
    }
    new FactCheck(solution, shown, survey[0]).verify(hint.get());
    return String.join(" ", hint.get().facts()) + hint.get().guess().map(Guess::words).orElse("");
  }
}
