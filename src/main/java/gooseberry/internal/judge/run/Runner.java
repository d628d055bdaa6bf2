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
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** Runs programs under limits of time, memory and output. Several threads may use it at once. */
public final class Runner {
  public static final boolean WINDOWS = File.separatorChar == '\\';

  /** The disk that a run may need: its input, two streams, and their growth between two polls. */
  public static final long ROOM_BYTES = 4L * RunFiles.OUTPUT_BYTES;

  /** How often the limits on memory and output are looked at. */
  private static final int POLL_MILLIS = 5;

  /** The stopwatch's readings cost more, so only every so many polls take one. */
  private static final int POLLS_PER_READING = 8;

  /** A run is given up when the clock shows this many times its limit, and as many seconds more. */
  private static final int PATIENCE = 20;

  /**
   * A shell script that starts its arguments with a stack of 256 MB, as judges do, where a shell
   * gives 8. It also turns off core files.
   */
  private static final String START =
      "{ ulimit -Ss 262144 || ulimit -Ss $(ulimit -Hs); ulimit -Sc 0; } 2>/dev/null; exec \"$@\"";

  /** The name under which the shell that runs {@link #START} complains. */
  private static final String STARTER = "gooseberry-start";

  /** A shell's exit codes for a command that it may not run, and for one that it cannot find. */
  private static final int NOT_ALLOWED = 126;

  private static final int NOT_FOUND = 127;

  /**
   * Options for a program built with AddressSanitizer. A leak is no fault in a contest, and freed
   * memory that is held back would count as used.
   */
  private static final String ASAN_DEFAULTS = "detect_leaks=0:quarantine_size_mb=64:";

  public final Workspace workspace;

  /** Keeps its files, and the programs' temporary ones, in {@code folder}. */
  public Runner(Path folder) {
    workspace = new Workspace(folder);
  }

  /** Runs a program to its end, or to the first limit that it passes. */
  public Execution run(Invocation program, byte[] input, Duration limit)
      throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    try (RunFiles files = new RunFiles(workspace, File::getUsableSpace)) {
      files.create(input);
      Ending ending;
      Duration time;
      try (ProcessTree tree = start(program, files)) {
        Stopwatch stopwatch = new Stopwatch();
        ending = watch(tree, files, stopwatch, limit, program.megabytes());
        time = stopwatch.time();
      }
      if (ending.is(Crash.INTERRUPTED)) {
        // Such a signal reaches the program first. Give it time to reach this thread.
        Thread.sleep(250);
      }
      files.requireRoom(RunFiles.SPARE_BYTES);
      String errors = files.errors();
      if ((ending.isExit(NOT_ALLOWED) || ending.isExit(NOT_FOUND))
          && errors.contains(STARTER + ":")) {
        throw cannotRun(program, errors.substring(errors.lastIndexOf(": ") + 1).strip());
      }
      return new Execution(ending, time, files.output(), errors, files.errorBytes());
    }
  }

  private ProcessTree start(Invocation program, RunFiles files) throws IOException {
    List<String> command = new ArrayList<>(program.command());
    if (!WINDOWS) {
      command.addAll(0, List.of("/bin/sh", "-c", START, STARTER));
    }
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(files.in)
            .redirectOutput(files.out)
            .redirectError(Redirect.appendTo(files.err));
    if (program.folder() == Invocation.Folder.EMPTY) {
      builder.directory(files.own.toFile());
    }
    Map<String, String> environment = builder.environment();
    environment.put("TMPDIR", files.own.toString());
    environment.put("ASAN_OPTIONS", ASAN_DEFAULTS + environment.getOrDefault("ASAN_OPTIONS", ""));
    program.changes().accept(environment);
    try {
      return new ProcessTree(builder);
    } catch (IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw cannotRun(program, String.valueOf(cause.getMessage()));
    }
  }

  private IOException cannotRun(Invocation program, String cause) {
    String name = program.command().get(0);
    File file = new File(name);
    String message = "cannot run " + name + ": ";
    message += cause.replace("not found", "No such file or directory");
    if (name.startsWith(workspace.build.toString())) {
      message += "; set TMPDIR to a folder in which programs may run";
    } else if (file.isFile() && (WINDOWS || !file.canExecute())) {
      message +=
          "; the file may not be run as it is: build it, or name the program that runs it first";
    } else if (file.isFile() && file.getParent() == null) {
      message += "; for the file in this folder, put ./ before its name";
    } else if (file.isFile()) {
      message += "; the file is there, so check its #! line and what system it is for";
    }
    return new IOException(message);
  }

  /** Waits until the program exits or passes a limit. */
  private static Ending watch(
      ProcessTree tree, RunFiles files, Stopwatch stopwatch, Duration limit, OptionalInt megabytes)
      throws IOException, InterruptedException {
    Duration patience = limit.plusSeconds(1).multipliedBy(PATIENCE);
    for (int polls = 1; ; polls++) {
      boolean ended = tree.root.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      stopwatch.tick();
      if (files.out.length() > RunFiles.OUTPUT_BYTES) {
        String words = "printed more than " + (RunFiles.OUTPUT_BYTES >> 20) + " MB";
        return Ending.stopped(Verdict.OUTPUT_LIMIT, words);
      }
      if (ended) {
        return Ending.exit(tree.root.exitValue());
      }
      if (polls % POLLS_PER_READING == 0 || stopwatch.isPast(limit)) {
        stopwatch.read(tree.refresh());
        if (stopwatch.isPast(limit) && tree.root.isAlive()) {
          String words = "still running after " + seconds(limit) + " s";
          return Ending.stopped(Verdict.TIME_LIMIT, words + " (" + stopwatch.summary() + ")");
        }
        if (stopwatch.clock().compareTo(patience) > 0) {
          throw new IOException("the machine is too busy: a run got " + stopwatch.summary());
        }
      }
      if (megabytes.isPresent() && tree.residentBytes() > (long) megabytes.getAsInt() << 20) {
        String words = "used more than " + megabytes.getAsInt() + " MB";
        return Ending.stopped(Verdict.MEMORY_LIMIT, words);
      }
      files.trimErrors();
    }
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
  }
}
