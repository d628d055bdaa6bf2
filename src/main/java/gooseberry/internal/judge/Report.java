package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.CompileException;
import gooseberry.internal.judge.grade.Diagnosis;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The judge's lines of progress and its verdicts. */
public final class Report {
  /** Where the report goes. At a terminal, passing tests share one line. */
  public enum Screen {
    FILE,
    TERMINAL,
    COLOUR_TERMINAL
  }

  private static final int SHOWN_LINES = 16;
  private static final int SHOWN_COLUMNS = 200;

  private static final String CLEAR_LINE = "\r\033[K";
  private static final String WRAPPING_OFF = "\033[?7l";
  private static final String WRAPPING_ON = "\033[?7h";
  private static final String GREEN = "\033[1;32m";
  private static final String RED = "\033[1;31m";
  private static final String PLAIN = "\033[0m";

  private final OutputStream out;
  private final Screen screen;
  private int passed;
  private Duration slowest = Duration.ZERO;

  /** What passing tests have shown that speaks against "accepted". */
  private final Set<String> doubts = new LinkedHashSet<>();

  public Report(OutputStream out, Screen screen) {
    this.out = out;
    this.screen = screen;
  }

  /** Removes the line of progress. */
  public void clearProgress() throws IOException {
    if (screen != Screen.FILE) {
      print(CLEAR_LINE);
    }
  }

  /** Shows the errors, their compiler, and the verdict. */
  public void compileError(CompileException error) throws IOException {
    block("Compiler", String.valueOf(error.getMessage()));
    line("The compiler is " + error.compiler + ".");
    verdict(Verdict.COMPILE_ERROR, "no test was run");
  }

  /** Shows the line of progress. With wrapping off for the moment, it fits any width. */
  void starting(String label, TestFile test) throws IOException {
    if (screen != Screen.FILE) {
      print(CLEAR_LINE + WRAPPING_OFF + label + ": " + test.name() + WRAPPING_ON);
    }
  }

  void finished(String label, TestFile test, TestQueue.Turn turn) throws IOException {
    GradedRun run = turn.run();
    Duration time = run.execution.time();
    if (screen == Screen.FILE || !run.isAccepted()) {
      clearProgress();
      String verdict = run.isAccepted() ? "ok" : run.verdict().label();
      line(label + ": " + verdict + ", " + seconds(time) + " (" + test.name() + ")");
    }
    if (!run.isAccepted()) {
      return;
    }
    passed++;
    if (time.compareTo(slowest) > 0) {
      slowest = time;
    }
    if (turn.besideOthers().isPresent()) {
      doubts.add("a test passed only when run again alone");
      warn(
          label + " passed when run again alone; beside other tests: " + turn.besideOthers().get());
    }
    Optional<String> finding = Diagnosis.sanitizerReport(run.execution.errors());
    if (finding.isPresent() && doubts.add("a sanitizer has reported a fault")) {
      warn(label + " passed, but a sanitizer reports: " + finding.get());
    }
  }

  /** Gives the verdict on a build that has passed every test. */
  public void accepted(Build build) throws IOException {
    clearProgress();
    verdict(
        Verdict.ACCEPTED, passed + " tests, the slowest in " + seconds(slowest) + caveats(build));
  }

  /** Returns the verdict after the last test, in a few words. */
  public String summary(Build build, Optional<Judge.Failure> failure) {
    if (failure.isEmpty()) {
      return "accepted, the slowest test in " + seconds(slowest) + caveats(build);
    }
    String verdict = failure.get().run().verdict().label();
    return verdict + " on test " + (passed + 1) + " (" + failure.get().test().name() + ")";
  }

  void verdict(Verdict verdict, String reason) throws IOException {
    String colour = verdict == Verdict.ACCEPTED ? GREEN : RED;
    print(screen == Screen.COLOUR_TERMINAL ? colour + verdict.label() + PLAIN : verdict.label());
    line(": " + reason);
  }

  /** Prints a line, in which a user's text can do no harm. */
  void line(String text) throws IOException {
    print(Quotes.tame(text) + "\n");
  }

  /** Prints a program's text indented, without its middle lines if there are many. */
  void block(String title, String text) throws IOException {
    List<String> lines = new ArrayList<>(text.lines().limit(SHOWN_LINES).toList());
    long count = text.lines().count();
    if (count > SHOWN_LINES) {
      lines.subList(SHOWN_LINES / 2, SHOWN_LINES).clear();
      lines.add("... " + (count - SHOWN_LINES) + " more lines");
      lines.addAll(text.lines().skip(count - SHOWN_LINES / 2).toList());
    }
    line("\n" + title + (lines.isEmpty() ? ": nothing" : ":"));
    for (String row : lines) {
      line("  " + shortened(row));
    }
  }

  /** Returns a line of a user's text, without its end if it is long. */
  static String shortened(String row) {
    return row.length() > SHOWN_COLUMNS ? row.substring(0, SHOWN_COLUMNS) + " ..." : row;
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  private void warn(String words) throws IOException {
    clearProgress();
    line("warning: " + words);
  }

  private String caveats(Build build) {
    Stream<String> all = Stream.concat(doubts.stream(), build.caveat().stream());
    return all.map(words -> "; but " + words).collect(Collectors.joining());
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", time.toMillis() / 1000.0);
  }
}
