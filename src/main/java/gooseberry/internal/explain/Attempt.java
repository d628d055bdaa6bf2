package gooseberry.internal.explain;

import gooseberry.internal.check.AnswerReader;
import gooseberry.internal.check.RejectedException;
import gooseberry.internal.check.Replay;
import gooseberry.internal.check.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.BadInputException;
import java.io.IOException;
import java.util.Optional;

/** A user's answer to one case, and why it is illegal if it is. */
public record Attempt(Answer answer, Optional<String> fault) {
  /**
   * Reads the answer to a case. An illegal plan is an attempt; text that is no answer is an error.
   */
  public static Attempt read(AnswerReader output, Case season, int caseNumber) throws IOException {
    try {
      Answer answer = output.next(season);
      return new Attempt(answer, Replay.fault(season, answer.purchases));
    } catch (RejectedException e) {
      if (e.kind == Verdict.Kind.WRONG_FORMAT) {
        throw unreadable(caseNumber, e);
      }
      return new Attempt(new Answer(0, new int[0]), Optional.of(e.reason));
    }
  }

  /** Passes over the answer to an earlier case. */
  public static void skip(AnswerReader output, Case season, int caseNumber) throws IOException {
    try {
      output.next(season);
    } catch (RejectedException e) {
      throw unreadable(caseNumber, e);
    }
  }

  private static BadInputException unreadable(int caseNumber, RejectedException cause) {
    return new BadInputException("case " + caseNumber + ": " + cause.reason);
  }
}
