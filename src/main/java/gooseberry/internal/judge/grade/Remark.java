package gooseberry.internal.judge.grade;

import gooseberry.internal.judge.build.Advice;
import gooseberry.internal.judge.cpp.WindowsFormat;
import gooseberry.internal.judge.run.Verdict;
import java.util.Locale;
import java.util.Optional;

/** Finds what else a failed run shows about its cause, where no {@link Diagnosis} has named it. */
public final class Remark {
  /** More bytes than this on standard error take a telling part of a time limit. */
  private static final int MUCH_DEBUGGING = 500_000;

  /** More bytes than any right output has. */
  private static final int MUCH_OUTPUT = 2_000_000;

  private Remark() {}

  /** Returns the remark on a run, with the advice for its language. */
  public static Optional<String> on(GradedRun run, Advice advice) {
    if (run.fatalError().isPresent()) {
      return Optional.empty();
    }
    Optional<String> sanitizer = Diagnosis.sanitizerReport(run.execution.errors());
    if (sanitizer.isPresent()) {
      return Optional.of("a sanitizer's report, which may be unrelated: " + sanitizer.get());
    }
    String output = run.execution.output();
    if (run.verdict() == Verdict.WRONG_ANSWER && output.isBlank()) {
      return Optional.of("nothing was printed: " + advice.ifSilent());
    }
    if (run.verdict() == Verdict.WRONG_ANSWER && WindowsFormat.hasGarbled(output)) {
      return Optional.of(
          "%I64d prints 64 bits only on Windows: write %lld, which Codeforces takes too");
    }
    if (run.verdict() != Verdict.TIME_LIMIT) {
      return Optional.empty();
    }
    if (run.execution.errorBytes() > MUCH_DEBUGGING) {
      return Optional.of(debugging(run.execution.errorBytes(), "standard error"));
    }
    if (output.length() > MUCH_OUTPUT) {
      return Optional.of(debugging(output.length(), "standard output"));
    }
    return Optional.empty();
  }

  private static String debugging(long bytes, String stream) {
    String size = String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    return "by then it had printed " + size + " on " + stream + ", so try without debugging output";
  }
}
