package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.generate.TestFile;
import gooseberry.internal.hint.Hints;
import gooseberry.internal.judge.Outcome;
import gooseberry.internal.judge.Result;
import gooseberry.internal.judge.Shrinker;
import gooseberry.internal.judge.Solution;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.ContestFormat;
import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What judge does with a failed test: it shrinks the input, shows it, keeps it, and seeks a cause.
 */
final class Counterexample {
  private static final Duration SHRINKING = Duration.ofSeconds(15);
  private static final Duration REPEATING = Duration.ofSeconds(1);

  /** Leaves time to compare the answers, so that a hint adds two seconds at most. */
  private static final Duration HINTING = Duration.ofMillis(1700);

  private final Streams streams;
  private final JudgeReport report;
  private final @Nullable Path save;

  Counterexample(Streams streams, JudgeReport report, @Nullable Path save) {
    this.streams = streams;
    this.report = report;
    this.save = save;
  }

  void present(Solution solution, TestFile test, Trial failure, Duration timeLimit)
      throws IOException, InterruptedException {
    Outcome outcome = failure.result().outcome();
    if (!outcome.shrinks()) {
      if (outcome != Outcome.OUTPUT_LIMIT) {
        streams.print("This test is built to expose " + test.purpose() + ".\n");
      }
      conclude(failure.result());
      keep(failure);
      return;
    }
    streams.print("Shrinking the input, for " + SHRINKING.toSeconds() + " s at most.\n");
    Trial small = Shrinker.shrink(solution, failure, timeLimit, SHRINKING);
    show(small);
    conclude(small.result());
    keep(small);
    if (small.varies(solution, timeLimit, REPEATING)) {
      streams.print(
          "Your solution is not deterministic: run again on this input, it gave another result."
              + " Look for uninitialized memory, randomness, threads or the clock.\n");
    } else if (small.result().hasWrongPlan()) {
      Optional<Mistake> mistake = Hints.recognize(solution, failure, small, HINTING);
      if (mistake.isPresent()) {
        streams.print(hint(mistake.get()));
      }
    }
  }

  static String hint(Mistake mistake) {
    return "Hint: your answers match those of a solution that "
        + mistake.does()
        + ". See docs/algorithm.md#"
        + mistake.anchor()
        + "\n";
  }

  private void show(Trial trial) throws IOException {
    List<Case> input = trial.input();
    List<Answer> right = input.stream().map(Search::solve).toList();
    report.block(
        input.stream().anyMatch(Excerpts::isLong) ? "Input, as runs of value x days" : "Input",
        Excerpts.input(input));
    report.block("Your output", new String(trial.result().output().getBytes(ISO_8859_1), UTF_8));
    report.block("A right answer", new String(ContestFormat.output(right), UTF_8));
    List<Answer> yours = trial.answers();
    int index = trial.result().caseNumber() - 1;
    if (index >= 0
        && index < yours.size()
        && Excerpts.isLong(input.get(index))
        && !Arrays.equals(yours.get(index).purchases, right.get(index).purchases)) {
      report.block(
          "Where the plans differ" + (input.size() > 1 ? ", in case " + (index + 1) : ""),
          Excerpts.difference(
              input.get(index), yours.get(index).purchases, right.get(index).purchases));
    }
  }

  private void conclude(Result result) throws IOException {
    if (!result.errors().isBlank()) {
      report.block("Your standard error", result.errors());
    }
    streams.print("\n");
    report.verdict(result.outcome(), result.reason());
  }

  private void keep(Trial trial) throws IOException {
    if (save == null) {
      streams.print("Add --save FILE to keep the input.\n");
      return;
    }
    Result result = trial.result();
    UserFiles.create(save, ContestFormat.input(trial.input()));
    String arguments =
        Shell.word(save) + (result.caseNumber() > 1 ? " --case " + result.caseNumber() : "");
    String saved = "Saved the input as " + save;
    if (result.hasWrongPlan() && Files.isRegularFile(save)) {
      Path beside = freeName(save);
      UserFiles.create(beside, result.output().getBytes(ISO_8859_1));
      arguments += " --plan " + Shell.word(beside);
      saved += " and your output as " + beside;
    }
    streams.print(
        Quotes.tame(
            saved + ". To see more:\n  " + Shell.gooseberry() + " explain " + arguments + "\n"));
  }

  private static Path freeName(Path save) {
    Path name = Path.of(save + ".out");
    for (int number = 2; Files.exists(name, LinkOption.NOFOLLOW_LINKS); number++) {
      name = Path.of(save + "." + number + ".out");
    }
    return name;
  }
}
