package gooseberry.internal.judge.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import gooseberry.internal.check.AnswerReader;
import gooseberry.internal.check.Checker;
import gooseberry.internal.check.RejectedException;
import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A solution's run on one input: its answers, which of them are wrong, and the verdict. */
public final class GradedRun {
  public final SolvedInput input;
  public final Execution execution;

  /** The answers in the output, right or wrong, up to the first that cannot be read. */
  public final List<Answer> answers = new ArrayList<>();

  private final BitSet wrong = new BitSet();
  private Verdict verdict;
  private String reason;
  private int caseNumber;
  private boolean wrongPlan;

  /** Checks a run's output. */
  public GradedRun(SolvedInput input, Execution execution) throws IOException {
    this.input = input;
    this.execution = execution;
    verdict = execution.verdict();
    reason = execution.reason();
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
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Returns why the run was not accepted, or "". */
  public String reason() {
    return reason;
  }

  /** Returns the first case with a wrong answer, counted from 1, or 0 if that is not known. */
  public int caseNumber() {
    return caseNumber;
  }

  /** Returns whether the output is wrong, but in a form that holds a plan to look at. */
  public boolean hasWrongPlan() {
    return wrongPlan && verdict == Verdict.WRONG_ANSWER;
  }

  /** Returns whether one of the {@link #answers} is illegal, untrue or not optimal. */
  public boolean isWrong(int index) {
    return wrong.get(index);
  }

  /** Returns whether the output was printed with Windows' format on another system. */
  public boolean misusesFormat() {
    return verdict == Verdict.WRONG_ANSWER && Diagnosis.hasWindowsFormat(execution.output());
  }

  /** Adds the cause of a failure to its reason, and lets the cause correct the verdict. */
  GradedRun explained(Build build, boolean wroteFiles) {
    if (verdict == Verdict.ACCEPTED) {
      return this;
    }
    String cause = Diagnosis.cause(execution.errors()).orElse("");
    if (Diagnosis.isOutOfMemory(cause)) {
      verdict = Verdict.MEMORY_LIMIT;
      reason = "ran out of memory: " + cause;
    } else if (!cause.isEmpty()
        && verdict == Verdict.WRONG_ANSWER
        && Diagnosis.threadDied(execution.errors())) {
      verdict = Verdict.RUNTIME_ERROR;
      reason = "a thread ended with " + cause;
    } else if (!cause.isEmpty()) {
      reason += "; " + cause;
    } else if (reason.contains("segmentation fault")) {
      reason += "; look for a bad index, endless recursion, or arrays too large for memory";
    } else if (execution.output().isBlank() && (verdict == Verdict.WRONG_ANSWER || wroteFiles)) {
      reason += "; nothing was printed: " + build.ifSilent();
    } else if (misusesFormat()) {
      reason += "; %I64d prints 64 bits only on Windows: write %lld, which Codeforces takes too";
    } else if (verdict == Verdict.TIME_LIMIT && !build.ifSlow().isEmpty()) {
      reason += "; " + build.ifSlow();
    }
    return this;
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

  /** Lets the first fault decide. */
  private void reject(int index, RejectedException fault) {
    if (verdict == Verdict.ACCEPTED) {
      verdict = Verdict.WRONG_ANSWER;
      caseNumber = index + 1;
      reason = "case " + caseNumber + ": " + fault.reason;
      wrongPlan = fault.kind == TestlibVerdict.Kind.WRONG_ANSWER;
    }
  }
}
