package gooseberry.internal.cli;

import gooseberry.internal.generate.TestFile;
import gooseberry.internal.judge.Outcome;
import gooseberry.internal.judge.Result;
import gooseberry.internal.text.Quotes;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What judge prints. At a terminal, passing tests share one line; elsewhere each gets its own. */
final class JudgeReport {
  private static final int SHOWN_LINES = 16;
  private static final int SHOWN_COLUMNS = 200;
  private static final int PROGRESS_COLUMNS = 79;

  private final Streams streams;
  private final boolean terminal;
  private int passed;
  private Duration slowest = Duration.ZERO;
  private boolean warned;

  JudgeReport(Streams streams) {
    this.streams = streams;
    terminal = streams.outIsTerminal();
  }

  void starting(String label, TestFile test) throws IOException {
    if (terminal) {
      String line = label + ": " + test.name();
      streams.print("\r\033[K" + line.substring(0, Math.min(line.length(), PROGRESS_COLUMNS)));
    }
  }

  void finished(String label, TestFile test, Result result) throws IOException {
    boolean ok = result.outcome() == Outcome.ACCEPTED;
    passed += ok ? 1 : 0;
    slowest = result.time().compareTo(slowest) > 0 ? result.time() : slowest;
    if (!ok || !terminal) {
      clearProgress();
      streams.print(
          label
              + ": "
              + (ok ? "ok" : result.outcome().label())
              + ", "
              + seconds(result.time())
              + " ("
              + test.name()
              + ")\n");
    }
    if (ok && !warned && result.sanitizerReport().isPresent()) {
      warned = true;
      clearProgress();
      streams.print(
          Quotes.tame(
              "warning: "
                  + label
                  + " passed, but a sanitizer reports: "
                  + result.sanitizerReport().orElseThrow()
                  + "\n"));
    }
  }

  void clearProgress() throws IOException {
    if (terminal) {
      streams.print("\r\033[K");
    }
  }

  void accepted() throws IOException {
    clearProgress();
    String remark = warned ? "; but see the sanitizer's report above" : "";
    verdict(Outcome.ACCEPTED, passed + " tests, the slowest in " + seconds(slowest) + remark);
  }

  void compileError(String log) throws IOException {
    block("Compiler", log);
    verdict(Outcome.COMPILE_ERROR, "no test was run");
  }

  void verdict(Outcome outcome, String reason) throws IOException {
    String label = outcome.label();
    if (streams.colour()) {
      label = (outcome == Outcome.ACCEPTED ? "\033[1;32m" : "\033[1;31m") + label + "\033[0m";
    }
    streams.print(label + ": " + Quotes.tame(reason) + "\n");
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
    streams.print("\n" + title + ":" + (lines.isEmpty() ? " nothing\n" : "\n"));
    for (String line : lines) {
      streams.print(
          "  "
              + Quotes.tame(
                  line.length() > SHOWN_COLUMNS ? line.substring(0, SHOWN_COLUMNS) + " ..." : line)
              + "\n");
    }
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", time.toMillis() / 1000.0);
  }
}
