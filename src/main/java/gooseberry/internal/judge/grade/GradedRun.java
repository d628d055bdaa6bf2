package gooseberry.internal.judge.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.check.AnswerReader;
import gooseberry.internal.check.Checker;
import gooseberry.internal.check.RejectedException;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A solution's run on one input: its answers, which of them are wrong, and the verdict. */
public final class GradedRun {
  /**
   * The checker's first objection to an output.
   *
   * @param index that of the case, counted from 0
   */
  public record Rejection(int index, String reason) {}

  public final SolvedInput input;
  public final Execution execution;

  /** The answers in the output, right or wrong, up to the first that cannot be read. */
  public final List<Answer> answers = new ArrayList<>();

  private final BitSet wrong = new BitSet();
  private Optional<Rejection> rejection = Optional.empty();
  private final Optional<String> fatalError;

  /** Checks a run's output. */
  public GradedRun(SolvedInput input, Execution execution) throws IOException {
    this.input = input;
    this.execution = execution;
    AnswerReader reader =
        new AnswerReader(new ByteArrayInputStream(execution.output().getBytes(ISO_8859_1)));
    try {
      for (Case season : input.cases) {
        answers.add(reader.next(season));
        check(answers.size() - 1);
      }
      reader.expectEnd();
    } catch (RejectedException e) {
      reject(Math.min(answers.size(), input.cases.size() - 1), e);
    }
    boolean passes = execution.endedWell() && rejection.isEmpty();
    fatalError = passes ? Optional.empty() : Diagnosis.fatalError(execution);
  }

  /** Returns the verdict. How the run ended counts before what it printed. */
  public Verdict verdict() {
    if (fatalError.filter(Diagnosis::isOutOfMemory).isPresent()) {
      return Verdict.MEMORY_LIMIT;
    }
    if (!execution.endedWell()) {
      return execution.ending().verdict();
    }
    if (fatalError.isPresent()) {
      return Verdict.RUNTIME_ERROR;
    }
    return rejection.isPresent() ? Verdict.WRONG_ANSWER : Verdict.ACCEPTED;
  }

  public boolean isAccepted() {
    return verdict() == Verdict.ACCEPTED;
  }

  /** Returns the exception or the like that ended a failed run, or one of its threads. */
  public Optional<String> fatalError() {
    return fatalError;
  }

  /** Returns the reason for a verdict of "wrong answer". */
  public Optional<Rejection> rejection() {
    return verdict() == Verdict.WRONG_ANSWER ? rejection : Optional.empty();
  }

  /** Returns the case with a wrong answer that can be read, if that is what the verdict is for. */
  public Optional<SeenAnswer> wrongAnswer() {
    return rejection().filter(fault -> isWrong(fault.index)).map(fault -> answer(fault.index));
  }

  /** Returns one of the {@link #answers}, with its season and a right answer. */
  public SeenAnswer answer(int index) {
    return new SeenAnswer(input.cases.get(index), answers.get(index), input.best.get(index));
  }

  /** Returns whether one of the {@link #answers} is illegal, untrue or not optimal. */
  public boolean isWrong(int index) {
    return wrong.get(index);
  }

  private void check(int index) throws IOException {
    long best = input.best.get(index).joy;
    try {
      if (Checker.requireBest(input.cases.get(index), answers.get(index), best) > best) {
        throw new IOException("the checker failed: the output beats the best joy known, " + best);
      }
    } catch (RejectedException e) {
      wrong.set(index);
      reject(index, e);
    }
  }

  private void reject(int index, RejectedException fault) {
    if (rejection.isEmpty()) {
      rejection = Optional.of(new Rejection(index, fault.reason));
    }
  }
}
