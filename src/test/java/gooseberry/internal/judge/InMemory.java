package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.check.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.ContestFormat;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A solution without a process. An exception is a crash, which loses all its output. */
public record InMemory(Supplier<Function<Case, Answer>> start) implements Solution {
  /** Returns a solution that keeps no state between cases. */
  public static InMemory of(Function<Case, Answer> solver) {
    return new InMemory(() -> solver);
  }

  /** Runs with no time limit. */
  public Trial attempt(List<Case> input) throws IOException {
    List<Answer> answers = new ArrayList<>();
    try {
      input.stream().map(start.get()).forEach(answers::add);
    } catch (RuntimeException e) {
      return new Trial(input, result(Outcome.RUNTIME_ERROR, List.of()));
    }
    Result result = result(Outcome.ACCEPTED, answers);
    for (int i = 0; i < input.size(); i++) {
      if (!Trial.isRight(input.get(i), answers.get(i))) {
        return new Trial(input, result.checked(new Verdict(Verdict.Kind.WRONG_ANSWER, i + 1, "")));
      }
    }
    return new Trial(input, result);
  }

  @Override
  public Trial attempt(List<Case> input, Duration limit) throws IOException {
    return attempt(input);
  }

  private static Result result(Outcome outcome, List<Answer> answers) throws IOException {
    String output = new String(ContestFormat.output(answers), ISO_8859_1);
    return new Result(outcome, "", Optional.empty(), Duration.ZERO, output, "");
  }
}
