package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.problem.Limits;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Runs programs under limits of time, memory and output. All three streams are files, so whatever a
 * program reads or prints, there is no pipe to block on.
 */
public final class Runner {
  private static final long MEMORY_BYTES = (long) Limits.CONTEST_MEGABYTES << 20;

  /** Ten times the longest right output. */
  private static final int OUTPUT_MEGABYTES = 16;

  private static final int OUTPUT_BYTES = OUTPUT_MEGABYTES << 20;
  private static final int POLL_MILLIS = 5;
  private static final int POLLS_PER_REFRESH = 8;

  /** The exit codes of a process that a signal ended. */
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          132,
          "illegal instruction",
          134,
          "aborted",
          136,
          "arithmetic error",
          137,
          "killed",
          139,
          "segmentation fault");

  private static final int INTERRUPTED = 130;

  private final Path folder;
  private final File in;
  private final File out;
  private final File err;

  /** Keeps its files, and the programs' temporary ones, in {@code folder}. */
  public Runner(Path folder) {
    this.folder = folder;
    in = folder.resolve("stdin").toFile();
    out = folder.resolve("stdout").toFile();
    err = folder.resolve("stderr").toFile();
  }

  Path folder() {
    return folder;
  }

  /** Runs a solution. ACCEPTED means only that it ended well and within the limits. */
  Result run(List<String> command, byte[] input, Duration limit)
      throws IOException, InterruptedException {
    return run(command, input, limit, MEMORY_BYTES);
  }

  private Result run(List<String> command, byte[] input, Duration limit, long memory)
      throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Files.write(in.toPath(), input);
    empty(err);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(in)
            .redirectOutput(out)
            .redirectError(Redirect.appendTo(err));
    builder.environment().put("TMPDIR", folder.toString());
    Outcome outcome;
    Duration time;
    int exitCode;
    try (ProcessTree tree = start(builder)) {
      long start = System.nanoTime();
      outcome = watch(tree, start + limit.toNanos(), memory);
      time = Duration.ofNanos(System.nanoTime() - start);
      exitCode = outcome == Outcome.ACCEPTED ? tree.root().exitValue() : 0;
    }
    if (exitCode == INTERRUPTED) {
      // Ctrl-C reaches the program too, and first. Give it time to reach this thread.
      Thread.sleep(250);
    }
    String errors = new String(read(err), UTF_8);
    if (exitCode != 0) {
      outcome =
          errors.contains("OutOfMemoryError: Java heap space")
              ? Outcome.MEMORY_LIMIT
              : Outcome.RUNTIME_ERROR;
    }
    return new Result(
        outcome,
        reason(outcome, exitCode, limit),
        Optional.empty(),
        time,
        new String(read(out), ISO_8859_1),
        errors);
  }

  /** Runs a compiler, which the contest's limits do not bind. */
  Result runTool(List<String> command) throws IOException, InterruptedException {
    return run(command, new byte[0], Duration.ofMinutes(1), Long.MAX_VALUE);
  }

  private static ProcessTree start(ProcessBuilder builder) throws IOException {
    try {
      return new ProcessTree(builder);
    } catch (IOException e) {
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw new IOException(
          "cannot run "
              + builder.command().get(0)
              + ": "
              + cause.strip().replaceAll("^(error=\\d+, |Exec failed, error: \\d+ \\()|\\)$", ""),
          e);
    }
  }

  private Outcome watch(ProcessTree tree, long deadline, long memory)
      throws IOException, InterruptedException {
    for (int polls = 1; ; polls++) {
      boolean ended = tree.root().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (out.length() > OUTPUT_BYTES) {
        return Outcome.OUTPUT_LIMIT;
      }
      if (ended) {
        return Outcome.ACCEPTED;
      }
      if (System.nanoTime() - deadline > 0) {
        return Outcome.TIME_LIMIT;
      }
      if (polls % POLLS_PER_REFRESH == 0) {
        tree.refresh();
      }
      if (tree.residentBytes() > memory) {
        return Outcome.MEMORY_LIMIT;
      }
      // Debugging output is no offence, but it must not fill the disk.
      if (err.length() > OUTPUT_BYTES) {
        empty(err);
      }
    }
  }

  private static String reason(Outcome outcome, int exitCode, Duration limit) {
    return switch (outcome) {
      case TIME_LIMIT ->
          "still running after "
              + BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString()
              + " s";
      case MEMORY_LIMIT -> "used more than " + Limits.CONTEST_MEGABYTES + " MB";
      case OUTPUT_LIMIT -> "printed more than " + OUTPUT_MEGABYTES + " MB";
      case RUNTIME_ERROR ->
          "exit code "
              + exitCode
              + (SIGNALS.containsKey(exitCode) ? " (" + SIGNALS.get(exitCode) + ")" : "");
      default -> "";
    };
  }

  private static byte[] read(File file) throws IOException {
    try (InputStream bytes = new FileInputStream(file)) {
      return bytes.readNBytes(OUTPUT_BYTES);
    }
  }

  private static void empty(File file) throws IOException {
    new FileOutputStream(file).close();
  }
}
