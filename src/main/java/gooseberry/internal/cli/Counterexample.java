package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.generate.TestFile;
import gooseberry.internal.judge.Result;
import gooseberry.internal.judge.Shrinker;
import gooseberry.internal.judge.Solution;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.ContestFormat;
import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What judge does with a failed test: it shrinks the input, shows it, and keeps it if asked to. */
final class Counterexample {
  private static final Duration SHRINKING = Duration.ofSeconds(15);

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
    if (failure.result().outcome().shrinks()) {
      streams.print("Shrinking the input, for " + SHRINKING.toSeconds() + " s at most.\n");
      show(Shrinker.shrink(solution, failure, timeLimit, SHRINKING));
    } else {
      streams.print("This test is built to expose: " + test.purpose() + "\n");
      show(failure);
    }
  }

  private void show(Trial trial) throws IOException {
    Result result = trial.result();
    byte[] input = ContestFormat.input(trial.input());
    byte[] output = result.output().getBytes(ISO_8859_1);
    if (result.outcome().shrinks()) {
      report.block("Input", new String(input, UTF_8));
      report.block("Your output", new String(output, UTF_8));
      report.block(
          "A right answer",
          new String(
              ContestFormat.output(trial.input().stream().map(Search::solve).toList()), UTF_8));
    }
    if (!result.errors().isBlank()) {
      report.block("Your standard error", result.errors());
    }
    streams.print("\n");
    report.verdict(result.outcome(), result.reason());
    if (save == null) {
      streams.print("Add --save FILE to keep the input.\n");
      return;
    }
    UserFiles.create(save, input);
    String arguments =
        Shell.word(save) + (result.caseNumber() > 1 ? " --case " + result.caseNumber() : "");
    String saved = "Saved the input as " + save;
    if (result.hasWrongPlan() && Files.isRegularFile(save)) {
      Path beside = freeName(save);
      UserFiles.create(beside, output);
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
