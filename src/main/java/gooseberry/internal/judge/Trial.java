package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.check.AnswerReader;
import gooseberry.internal.check.RejectedException;
import gooseberry.internal.check.Replay;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** An input, and how a solution did on it. */
public record Trial(List<Case> input, Result result) {
  /** Returns the answers in the output, right or wrong, up to the first that cannot be read. */
  public List<Answer> answers() throws IOException {
    AnswerReader reader =
        new AnswerReader(new ByteArrayInputStream(result.output().getBytes(ISO_8859_1)));
    List<Answer> answers = new ArrayList<>();
    try {
      for (Case season : input) {
        answers.add(reader.next(season));
      }
      return answers;
    } catch (RejectedException e) {
      return answers;
    }
  }

  /**
   * Runs the input again, from 3 to 10 times as the budget allows, and returns whether the verdict
   * or the output ever differs. A run that is out of time proves nothing.
   */
  public boolean varies(Solution solution, Duration timeLimit, Duration budget)
      throws IOException, InterruptedException {
    long end = System.nanoTime() + budget.toNanos();
    for (int runs = 0; runs < 3 || (runs < 10 && System.nanoTime() - end < 0); runs++) {
      Result again = solution.attempt(input, timeLimit).result();
      if (again.outcome() != Outcome.TIME_LIMIT
          && (again.outcome() != result.outcome() || !again.output().equals(result.output()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an answer is legal, true and optimal. */
  public static boolean isRight(Case season, Answer answer) {
    return Replay.fault(season, answer.purchases).isEmpty()
        && new Replay(season, answer.purchases).poorest().sum() == answer.joy
        && answer.joy == Search.solve(season).joy;
  }
}
