package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.Verdict;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.ContestFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Something that can be given an input and judged on what it answers. */
@FunctionalInterface
public interface Solution {
  /** Runs on an input, for no longer than {@code limit}, and checks the output. */
  Trial attempt(List<Case> input, Duration limit) throws IOException, InterruptedException;

  /** Returns the solution that a program is. */
  static Solution of(Runner runner, Program program) {
    return (input, limit) -> {
      byte[] text = ContestFormat.input(input);
      Result result = runner.run(program, text, limit);
      if (result.outcome() == Outcome.ACCEPTED) {
        result = result.checked(check(text, result.output().getBytes(ISO_8859_1)));
      }
      return new Trial(input, result.explained(runner.files.hasLeftovers()));
    };
  }

  private static Verdict check(byte[] input, byte[] output) throws IOException {
    Verdict verdict =
        new Checker(new ByteArrayInputStream(output), null).check(new ByteArrayInputStream(input));
    if (verdict.kind() == Verdict.Kind.FAIL) {
      throw new IOException("the checker failed: " + verdict.reason());
    }
    return verdict;
  }
}
