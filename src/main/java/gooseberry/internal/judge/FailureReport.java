package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Remark;
import gooseberry.internal.judge.grade.SeenAnswer;
import gooseberry.internal.judge.hint.Guess;
import gooseberry.internal.judge.hint.Hint;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.text.ContestFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Words all that is printed after a failed test, in the order of its methods. It runs nothing: an
 * {@link Investigation} brings it the facts.
 *
 * @param keeper present if the user asked for the failure to be saved
 */
public record FailureReport(Build build, Report report, Optional<Keeper> keeper) {
  /** An input of up to this many days is not too much for a slow interpreter. */
  private static final int FEW_DAYS = 10_000;

  private static final int FEW_LINES = 5;

  /** Saves a failure for the user. */
  public interface Keeper {
    Saved keep(GradedRun failure) throws IOException;
  }

  /** The name that was wanted, if it was taken; the files; and the command that explains them. */
  public record Saved(Optional<Path> taken, Path input, Optional<Path> output, String command) {}

  /** Says what about a test can cost time or memory. */
  void size(TestFile test, GradedRun failure) throws IOException {
    List<Case> cases = failure.input.cases;
    int longest = cases.stream().mapToInt(season -> season.days).max().orElseThrow();
    report.line("This test has t = " + cases.size() + ", and n up to " + longest + ".");
    if (failure.verdict() == Verdict.TIME_LIMIT && test.slows().isPresent()) {
      report.line("It is built to slow down " + test.slows().get() + ".");
    }
  }

  void shrinking(Duration budget) throws IOException {
    report.line("Shrinking the input, for " + budget.toSeconds() + " s at most.");
  }

  /** Shows the input, the output and a right answer. */
  void example(GradedRun run) throws IOException {
    List<Case> cases = run.input.cases;
    boolean isLong = cases.stream().anyMatch(Excerpts::isLong);
    report.block(isLong ? "Input, as runs of value x days" : "Input", Excerpts.input(cases));
    report.block("Your output", run.execution.outputText());
    report.block("A right answer", new String(ContestFormat.output(run.input.best), UTF_8));
    Optional<SeenAnswer> wrong = run.wrongAnswer().filter(seen -> Excerpts.isLong(seen.season()));
    if (wrong.isEmpty()) {
      return;
    }
    int[] yours = wrong.get().given().purchases;
    int[] right = wrong.get().right().purchases;
    if (!Arrays.equals(yours, right)) {
      String where = cases.size() > 1 ? ", in case " + caseNumber(run) : "";
      String table = Excerpts.difference(wrong.get().season(), yours, right);
      report.block("Where the plans differ" + where, table);
    }
  }

  /** Gives the verdict with its cause, and saves the failure. */
  void verdict(GradedRun run) throws IOException {
    if (!run.execution.errors().isBlank()) {
      report.block("Your standard error", run.execution.errors());
    }
    if (!build.warnings().isEmpty()) {
      report.block(
          "The compiler's warnings, which may be unrelated", String.join("\n", build.warnings()));
    }
    report.line("");
    Optional<String> remark = Remark.on(run, build.advice()).or(() -> adviceOnSpeed(run));
    report.verdict(run.verdict(), reason(run) + remark.map(it -> "; " + it).orElse(""));
    if (keeper.isEmpty()) {
      report.line("Add --save FILE to keep the input.");
      return;
    }
    Saved saved = keeper.get().keep(run);
    if (saved.taken.isPresent()) {
      report.line(saved.taken.get() + " exists already, and is left as it is.");
    }
    String output = saved.output.map(file -> " and your output as " + file).orElse("");
    report.line("Saved the input as " + saved.input + output + ". To see more:");
    report.line("  " + saved.command);
  }

  void suspects(List<LineFinder.Suspect> suspects) throws IOException {
    if (suspects.isEmpty()) {
      return;
    }
    report.line("Built again with checks, your program shows on this input:");
    for (LineFinder.Suspect suspect : suspects) {
      String doubt = suspect.isDoubtful() ? " (this may be unrelated)" : "";
      report.line("  " + suspect.finding().place() + ": " + suspect.finding().words() + doubt);
    }
  }

  void notDeterministic() throws IOException {
    report.line(
        "Your solution is not deterministic: run again on this input, it gave another result."
            + " Look for uninitialized memory, randomness, threads or the clock.");
  }

  void hint(Hint hint) throws IOException {
    report.line("Hint: " + String.join("\n  ", hint.facts()));
    if (hint.guess().isPresent()) {
      report.line("  " + hint.guess().get().words());
    }
  }

  void narrowings(List<String> lines) throws IOException {
    if (lines.isEmpty()) {
      return;
    }
    report.line("  Places to look, where a 64-bit value goes into an int; that may be harmless:");
    for (String line : lines.stream().limit(FEW_LINES).toList()) {
      report.line("    " + Report.shortened(line));
    }
    if (lines.size() > FEW_LINES) {
      report.line("    and " + (lines.size() - FEW_LINES) + " more");
    }
  }

  void guess(Guess guess) throws IOException {
    report.line(guess.words());
  }

  /** Returns what earned the verdict. */
  static String reason(GradedRun run) {
    if (run.rejection().isPresent()) {
      return "case " + caseNumber(run) + ": " + run.rejection().get().reason();
    }
    String ending = run.execution.ending().words();
    if (run.fatalError().isEmpty()) {
      return ending;
    }
    String error = run.fatalError().get();
    if (run.verdict() == Verdict.MEMORY_LIMIT) {
      return "ran out of memory: " + error;
    }
    return run.execution.endedWell() ? "a thread ended with " + error : ending + "; " + error;
  }

  /** Returns what may make a slow language fast enough. It names no cause. */
  private Optional<String> adviceOnSpeed(GradedRun run) {
    int days = run.input.cases.stream().mapToInt(season -> season.days).sum();
    boolean mayHelp = run.verdict() == Verdict.TIME_LIMIT && days > FEW_DAYS;
    return mayHelp ? build.advice().ifSlow() : Optional.empty();
  }

  private static int caseNumber(GradedRun run) {
    return run.rejection().orElseThrow().index() + 1;
  }
}
