package gooseberry.internal.judge.run;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs under limits of time, memory and output. */
public final class Runner {
  public static final boolean WINDOWS = File.separatorChar == '\\';

  private static final int POLL_MILLIS = 5;
  private static final int POLLS_PER_READING = 8;

  /** A run is given up when the clock shows this many times its limit, and as many seconds more. */
  private static final int PATIENCE = 20;

  /** Judges give 256 MB of stack, and a shell gives 8. No core file is written either. */
  private static final String START =
      "{ ulimit -Ss 262144 || ulimit -Ss $(ulimit -Hs); ulimit -Sc 0; } 2>/dev/null; exec \"$@\"";

  /** The name under which the shell that runs {@link #START} complains. */
  private static final String STARTER = "gooseberry-start";

  private static final List<Integer> NOT_STARTED = List.of(126, 127);

  /** A leak is no fault in a contest, and freed memory that is held back would count as used. */
  private static final String ASAN_DEFAULTS = "detect_leaks=0:quarantine_size_mb=64:";

  public final Workspace files;

  /** Keeps its files, and the programs' temporary ones, in {@code folder}. */
  public Runner(Path folder) {
    files = new Workspace(folder);
  }

  /** Runs a program to its end, or to the first limit that it passes. */
  public Execution run(Invocation program, byte[] input, Duration limit)
      throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    files.prepare(input);
    Verdict verdict;
    Duration time;
    String reason;
    int exitCode;
    try (ProcessTree tree = start(program)) {
      Stopwatch stopwatch = new Stopwatch();
      verdict = watch(tree, stopwatch, limit, program.megabytes());
      time = stopwatch.time();
      exitCode = verdict == Verdict.RUNTIME_ERROR ? tree.root.exitValue() : 0;
      reason =
          switch (verdict) {
            case TIME_LIMIT ->
                "still running after %s s (%s)".formatted(seconds(limit), stopwatch.summary());
            case MEMORY_LIMIT -> "used more than " + program.megabytes() + " MB";
            case OUTPUT_LIMIT -> "printed more than " + (Workspace.OUTPUT_BYTES >> 20) + " MB";
            case RUNTIME_ERROR -> ExitCodes.describe(exitCode);
            default -> "";
          };
    }
    if (ExitCodes.isInterruption(exitCode)) {
      // Such a signal reaches the program too, and first. Give it time to reach this thread.
      Thread.sleep(250);
    }
    files.requireRoom();
    String errors = files.errors();
    if (NOT_STARTED.contains(exitCode) && errors.contains(STARTER + ":")) {
      throw cannotRun(program, errors.substring(errors.lastIndexOf(": ") + 1).strip());
    }
    return new Execution(verdict, reason, time, files.output(), errors);
  }

  private ProcessTree start(Invocation program) throws IOException {
    List<String> command =
        new ArrayList<>(WINDOWS ? List.of() : List.of("/bin/sh", "-c", START, STARTER));
    command.addAll(program.command());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(program.apart() ? files.own.toFile() : null)
            .redirectInput(files.in)
            .redirectOutput(files.out)
            .redirectError(Redirect.appendTo(files.err));
    Map<String, String> environment = builder.environment();
    environment.put("TMPDIR", files.own.toString());
    environment.merge("ASAN_OPTIONS", ASAN_DEFAULTS, (users, ours) -> ours + users);
    program
        .variables()
        .forEach(
            (name, value) -> environment.compute(name, (k, v) -> value.isEmpty() ? null : value));
    try {
      return new ProcessTree(builder);
    } catch (IOException e) {
      throw cannotRun(
          program, String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
    }
  }

  private IOException cannotRun(Invocation program, String cause) {
    String name = program.command().get(0);
    File file = new File(name);
    String advice = "";
    if (name.startsWith(files.build.toString())) {
      advice = "; set TMPDIR to a folder in which programs may run";
    } else if (file.isFile() && file.getParent() == null) {
      advice = "; for the file in this folder, write ./" + name;
    } else if (file.isFile() && file.canExecute()) {
      advice = "; the file is there, so check its #! line and what system it is for";
    }
    String reason = cause.replace("not found", "No such file or directory");
    return new IOException("cannot run " + name + ": " + reason + advice);
  }

  private Verdict watch(ProcessTree tree, Stopwatch stopwatch, Duration limit, int megabytes)
      throws IOException, InterruptedException {
    Duration patience = limit.plusSeconds(1).multipliedBy(PATIENCE);
    for (int polls = 1; ; polls++) {
      boolean ended = tree.root.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      stopwatch.tick();
      if (files.out.length() > Workspace.OUTPUT_BYTES) {
        return Verdict.OUTPUT_LIMIT;
      }
      if (ended) {
        return tree.root.exitValue() == 0 ? Verdict.ACCEPTED : Verdict.RUNTIME_ERROR;
      }
      if (polls % POLLS_PER_READING == 0 || stopwatch.time().compareTo(limit) > 0) {
        stopwatch.read(tree.refresh());
        if (stopwatch.time().compareTo(limit) > 0 && tree.root.isAlive()) {
          return Verdict.TIME_LIMIT;
        }
        if (stopwatch.clock().compareTo(patience) > 0) {
          throw new IOException("the machine is too busy: a run got " + stopwatch.summary());
        }
      }
      if (tree.residentBytes() > (long) megabytes << 20) {
        return Verdict.MEMORY_LIMIT;
      }
      // Debugging output is no offence, but it must not fill the disk.
      if (files.err.length() > Workspace.OUTPUT_BYTES) {
        files.dropErrors();
      }
    }
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
  }
}
