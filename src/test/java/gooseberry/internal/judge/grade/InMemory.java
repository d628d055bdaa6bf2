package gooseberry.internal.judge.grade;

import gooseberry.internal.check.Replay;
import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A solution without a process. An exception is a crash, which loses all its output. */
public record InMemory(Supplier<Function<Case, Answer>> start) implements Solution {
  /** Returns a solution that keeps no state between cases. */
  public static InMemory of(Function<Case, Answer> solver) {
    return new InMemory(() -> solver);
  }

  /** Returns whether an answer is legal, true and optimal. */
  public static boolean isRight(Case season, Answer answer) {
    return Replay.fault(season, answer.purchases).isEmpty()
        && new Replay(season, answer.purchases).poorest().sum() == answer.joy
        && answer.joy == Search.solve(season).joy;
  }

  /** Returns a run that took no time, and printed nothing on standard error. */
  public static Execution execution(Ending ending, String output) {
    return new Execution(ending, Duration.ZERO, output, "", 0);
  }

  /** Runs with no time limit. */
  public GradedRun attempt(List<Case> input) throws IOException {
    return attempt(new SolvedInput(input), Duration.ZERO);
  }

  @Override
  public GradedRun attempt(SolvedInput input, Duration limit) throws IOException {
    StringBuilder output = new StringBuilder();
    Function<Case, Answer> solver = start.get();
    try {
      for (Case season : input.cases) {
        Answer answer = solver.apply(season);
        output.append(answer.joy).append(' ').append(answer.purchases.length).append('\n');
        Arrays.stream(answer.purchases).forEach(day -> output.append(day).append(' '));
      }
    } catch (RuntimeException e) {
      return new GradedRun(input, execution(Ending.exit(1), ""));
    }
    return new GradedRun(input, execution(Ending.exit(0), output.toString()));
  }

  /** Returns this solution with a Ctrl-C after so many runs. */
  public Solution interruptedAfter(int most) {
    int[] runs = {0};
    return (input, limit) -> {
      if (++runs[0] > most) {
        throw new InterruptedException();
      }
      return attempt(input, limit);
    };
  }
}
