package gooseberry.internal.cli;

import gooseberry.internal.judge.Judge;
import gooseberry.internal.judge.Report;
import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.CompileException;
import gooseberry.internal.judge.build.Languages;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.scratch.ScratchFolder;
import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Judges the sources of a {@link Roster} one after another, and prints a line for each entry. */
record ClassJudge(Duration timeLimit, Duration stress, int jobs, Streams streams) {
  /** A name that is this much longer than the shortest does not move the other verdicts. */
  private static final int MOST_PADDING = 40;

  private static final String RENAME = "; to judge it alone, rename what Java cannot spell";

  /** The exit code that a source would get alone, and its verdict in a few words. */
  private record Outcome(int code, String words) {}

  /** Prints each line as it is known, and returns the highest exit code. */
  int judge(Roster roster) throws IOException, InterruptedException {
    // These are known at once, so a coach can stop and unpack an archive.
    for (String names : roster.passedOver()) {
      line(names);
    }
    int width = width(roster.entries);
    boolean showsProgress = streams.errorsGoToTerminal();
    List<Integer> codes = new ArrayList<>();
    for (Roster.Entry entry : roster.entries) {
      String progress = "judging " + (codes.size() + 1) + " of " + roster.entries.size();
      if (showsProgress) {
        streams.err().print(progress);
      }
      Outcome outcome = outcomeOf(entry);
      if (showsProgress) {
        streams.err().print("\r" + " ".repeat(progress.length()) + "\r");
      }
      String padding = " ".repeat(Math.max(0, width - entry.name().length()) + 2);
      line(entry.name() + padding + outcome.words);
      codes.add(outcome.code);
    }
    int passed = roster.passedOverCount();
    if (passed > 0) {
      String what = passed == 1 ? " file or folder" : " files or folders";
      line("Passed over " + passed + what + ": see above the table");
    }
    String advice = codes.contains(1) ? " Judge one alone to see why it fails." : "";
    line(Collections.frequency(codes, 0) + " of " + codes.size() + " accepted." + advice);
    return Collections.max(codes);
  }

  private Outcome outcomeOf(Roster.Entry entry) throws InterruptedException {
    if (entry instanceof Roster.Unjudged unjudged) {
      return notJudged(unjudged.reason());
    }
    Path source = ((Roster.Source) entry).file();
    try {
      Outcome outcome = judge(source);
      boolean needsRenaming = outcome.code == 1 && !Main.canSpell(source.toString());
      return needsRenaming ? new Outcome(1, outcome.words + RENAME) : outcome;
    } catch (IOException | RuntimeException e) {
      return notJudged(UserError.describe(e).lines().findFirst().orElse(""));
    }
  }

  private static Outcome notJudged(String reason) {
    return new Outcome(Main.COULD_NOT_JUDGE, "not judged: " + reason);
  }

  private Outcome judge(Path source) throws IOException, InterruptedException {
    Report silent = new Report(OutputStream.nullOutputStream(), Report.Screen.FILE);
    try (ScratchFolder scratch = UserFiles.scratchFolder()) {
      Runner runner = new Runner(scratch.folder);
      Build build = new Languages(runner, System.getenv(), note -> {}).build(source);
      Optional<Judge.Failure> failure =
          new Judge(Solution.of(runner, build), timeLimit, jobs, silent).firstFailure(stress);
      return new Outcome(failure.isEmpty() ? 0 : 1, silent.summary(build, failure));
    } catch (CompileException e) {
      return new Outcome(1, Verdict.COMPILE_ERROR.label());
    }
  }

  private static int width(List<Roster.Entry> entries) {
    List<Integer> lengths = entries.stream().map(entry -> entry.name().length()).toList();
    int most = Collections.min(lengths) + MOST_PADDING;
    return Collections.max(lengths.stream().filter(length -> length <= most).toList());
  }

  private void line(String text) throws IOException {
    streams.print(Quotes.tame(text).replace("\n", "\\n") + "\n");
  }
}
