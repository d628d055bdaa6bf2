package gooseberry.internal.explain;

import gooseberry.internal.check.AnswerReader;
import gooseberry.internal.check.RejectedException;
import gooseberry.internal.check.Replay;
import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** A user's answer to one case, and why it is illegal if it is. */
public record UserAnswer(Answer answer, Optional<String> fault) {
  /** Reads the answer to the last of some cases. Text that is no answer at all is an error. */
  public static UserAnswer read(InputStream output, List<Case> cases) throws IOException {
    AnswerReader reader = new AnswerReader(output);
    for (int number = 1; ; number++) {
      try {
        Answer answer = reader.next(cases.get(number - 1));
        if (number == cases.size()) {
          return new UserAnswer(answer, Replay.fault(cases.get(number - 1), answer.purchases));
        }
      } catch (RejectedException e) {
        if (number < cases.size() || e.kind == TestlibVerdict.Kind.WRONG_FORMAT) {
          throw new BadInputException("case " + number + ": " + e.reason);
        }
        return new UserAnswer(new Answer(0, new int[0]), Optional.of(e.reason));
      }
    }
  }
}
