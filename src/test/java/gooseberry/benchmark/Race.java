package gooseberry.benchmark;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.judge.build.Languages;
import gooseberry.internal.text.NumberWriter;
import gooseberry.testing.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Programs run in turn as whole processes, each on its own generated input. */
final class Race {
  /** A command, its input, and whether it prints an answer to check. */
  record Entrant(List<String> command, Path input, boolean answers) {}

  /** The median time, and the peak resident memory. */
  record Score(double millis, double megabytes) {}

  private final Path folder;

  Race(Path folder) {
    this.folder = folder;
  }

  /** Compiles a Main.java in a new folder, and returns the command that Codeforces would run. */
  static List<String> submit(Path classes, String source) throws IOException {
    Run.compile(Files.writeString(Files.createDirectory(classes).resolve("Main.java"), source));
    List<String> command = new ArrayList<>(List.of(Run.JAVA));
    command.addAll(Languages.CODEFORCES_JAVA_FLAGS);
    command.addAll(List.of("-cp", classes.toString(), "Main"));
    return command;
  }

  /** Writes an input, which replaces the previous one of that size. */
  Path input(Shape shape, int days) throws IOException {
    Path file = folder.resolve(days + ".in");
    try (OutputStream out = Files.newOutputStream(file)) {
      var cases = shape.generate(days);
      NumberWriter writer = new NumberWriter(out);
      writer.input(cases.size(), cases.iterator());
      writer.flush();
    }
    return file;
  }

  /** Runs each entrant once for its answer and its memory, then all in turn for the time. */
  List<Score> run(int rounds, Entrant... entrants) throws IOException, InterruptedException {
    double[] megabytes = new double[entrants.length];
    for (int i = 0; i < entrants.length; i++) {
      megabytes[i] = inspect(entrants[i]);
    }
    double[][] millis = new double[entrants.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < entrants.length; i++) {
        millis[i][round] = execute(entrants[i].command(), entrants[i].input(), Redirect.DISCARD);
      }
    }
    List<Score> scores = new ArrayList<>();
    for (int i = 0; i < entrants.length; i++) {
      Arrays.sort(millis[i]);
      scores.add(new Score(millis[i][rounds / 2], megabytes[i]));
    }
    return scores;
  }

  /** Runs a command that must succeed, and returns its time in milliseconds. */
  static double execute(List<String> command, Path input, Redirect output)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(input.toFile())
            .redirectOutput(output)
            .redirectError(Redirect.INHERIT);
    long start = System.nanoTime();
    int code = builder.start().waitFor();
    if (code != 0) {
      throw new IOException(command + " exited with " + code);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private double inspect(Entrant entrant) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Path memory = folder.resolve("memory");
    List<String> command = new ArrayList<>(List.of("time", "-f", "%M", "-o", memory.toString()));
    command.addAll(entrant.command());
    execute(command, entrant.input(), Redirect.to(output.toFile()));
    if (entrant.answers()) {
      try (InputStream in = Files.newInputStream(entrant.input());
          InputStream out = Files.newInputStream(output)) {
        TestlibVerdict verdict = new Checker(out, null).check(in);
        if (!verdict.ok()) {
          throw new IOException(entrant.command() + ": " + verdict.line());
        }
      }
    }
    return Long.parseLong(Files.readString(memory).strip()) / 1024.0;
  }
}
