package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.grade.Diagnosis;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The judge's lines of progress and its verdicts. At a terminal, passing tests share one line;
 * elsewhere each gets its own.
 */
public final class Report {
  private static final int SHOWN_LINES = 16;
  private static final int SHOWN_COLUMNS = 200;

  private final OutputStream out;
  private final boolean terminal;
  private final boolean colour;
  private int passed;
  private Duration slowest = Duration.ZERO;
  private boolean warned;

  /** Prints to a stream, which may be a terminal that shows colours. */
  public Report(OutputStream out, boolean terminal, boolean colour) {
    this.out = out;
    this.terminal = terminal;
    this.colour = colour;
  }

  /** Prints a line, in which a user's text can do no harm. */
  public void line(String text) throws IOException {
    print(Quotes.tame(text) + "\n");
  }

  /** Removes the line of progress. */
  public void clearProgress() throws IOException {
    print(terminal ? "\r\033[K" : "");
  }

  public void compileError(String log) throws IOException {
    block("Compiler", log);
    verdict(Verdict.COMPILE_ERROR, "no test was run");
  }

  void starting(String label, TestFile test) throws IOException {
    // With wrapping turned off for the moment, the line fits a terminal of any width.
    print(terminal ? "\r\033[K\033[?7l" + label + ": " + test.name() + "\033[?7h" : "");
  }

  void finished(String label, TestFile test, GradedRun run) throws IOException {
    boolean ok = run.verdict() == Verdict.ACCEPTED;
    Duration time = run.execution.time();
    passed += ok ? 1 : 0;
    slowest = time.compareTo(slowest) > 0 ? time : slowest;
    if (!ok || !terminal) {
      clearProgress();
      String verdict = ok ? "ok" : run.verdict().label();
      line(label + ": " + verdict + ", " + seconds(time) + " (" + test.name() + ")");
    }
    Optional<String> finding = Diagnosis.sanitizerReport(run.execution.errors());
    if (ok && !warned && finding.isPresent()) {
      warned = true;
      clearProgress();
      line("warning: " + label + " passed, but a sanitizer reports: " + finding.get());
    }
  }

  void accepted() throws IOException {
    clearProgress();
    String remark = warned ? "; but see the sanitizer's report above" : "";
    verdict(Verdict.ACCEPTED, passed + " tests, the slowest in " + seconds(slowest) + remark);
  }

  void verdict(Verdict verdict, String reason) throws IOException {
    String style = verdict == Verdict.ACCEPTED ? "\033[1;32m" : "\033[1;31m";
    print(colour ? style + verdict.label() + "\033[0m" : verdict.label());
    line(": " + reason);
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
      line("  " + (row.length() > SHOWN_COLUMNS ? row.substring(0, SHOWN_COLUMNS) + " ..." : row));
    }
  }

  private void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", time.toMillis() / 1000.0);
  }
}
