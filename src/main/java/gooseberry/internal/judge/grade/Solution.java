package gooseberry.internal.judge.grade;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.judge.run.Runner;
import java.io.IOException;
import java.time.Duration;

/** The user's solution, as the judge sees it: something to try an input on. */
@FunctionalInterface
public interface Solution {
  /** Runs on an input, for no longer than {@code limit}, and checks the output. */
  GradedRun attempt(SolvedInput input, Duration limit) throws IOException, InterruptedException;

  /** Returns the solution that runs a build. Several threads may use it at once. */
  static Solution of(Runner runner, Build build) {
    return of(runner, build.invocation());
  }

  static Solution of(Runner runner, Invocation program) {
    return (input, limit) -> new GradedRun(input, runner.run(program, input.text, limit));
  }
}
