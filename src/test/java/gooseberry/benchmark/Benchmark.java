package gooseberry.benchmark;

import gooseberry.benchmark.Race.Entrant;
import gooseberry.benchmark.Race.Score;
import gooseberry.internal.export.Bundle;
import gooseberry.internal.export.programs.Submission;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.scratch.ScratchFolder;
import gooseberry.testing.Run;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Prints the tables of docs/performance.md. The script at the project's root starts it. */
public final class Benchmark {
  private static final List<String> TABLES = List.of("contest", "large", "growth", "judge", "huge");
  private static final List<String> GOOSEBERRY = List.of("./gooseberry");
  private static final List<String> PIPED = List.of("sh", "-c", "cat | ./gooseberry");

  private final Race race;
  private final List<String> cpp;
  private final List<String> idle;
  private final List<String> plain;
  private final List<String> tuned;

  private Benchmark(Path folder) throws IOException, InterruptedException {
    race = new Race(folder);
    cpp = List.of(folder.resolve("reference").toString());
    String source = System.getenv().getOrDefault("BASELINE", "solutions/main.cpp");
    Race.execute(
        List.of("g++", "-O2", "-std=c++17", "-o", cpp.get(0), source),
        Path.of(source),
        Redirect.INHERIT);
    Run.compile(
        Files.writeString(
            folder.resolve("Idle.java"),
            "class Idle { public static void main(String[] args) {} }"));
    idle =
        List.of(Run.JAVA, "-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", folder.toString(), "Idle");
    plain = Race.submit(folder.resolve("plain"), Files.readString(Path.of("solutions/Main.java")));
    tuned = Race.submit(folder.resolve("tuned"), Bundle.of(Submission.class));
  }

  /** Prints the tables named, or all but the last. */
  public static void main(String[] args) throws InterruptedException {
    List<String> tables = args.length == 0 ? TABLES.subList(0, 4) : List.of(args);
    if (!TABLES.containsAll(tables)) {
      System.err.println("benchmark: expected hunt, or any of " + TABLES);
      System.exit(2);
    }
    try (ScratchFolder scratch = new ScratchFolder(Path.of("target"))) {
      Benchmark benchmark = new Benchmark(scratch.folder);
      for (String table : tables) {
        switch (table) {
          case "contest" -> benchmark.contest();
          case "large" -> benchmark.large();
          case "growth" -> benchmark.growth();
          case "judge" -> JudgeTimes.print(scratch.folder);
          default -> benchmark.huge();
        }
      }
    } catch (IOException e) {
      System.err.println("benchmark: " + e.getMessage());
      System.exit(1);
    }
  }

  private void contest() throws IOException, InterruptedException {
    Table table =
        new Table(
            "200,000 days",
            "idle JVM, ms",
            "C++, ms",
            "Gooseberry, ms",
            "over idle, x",
            "Main.java, ms",
            "tuned submission, ms",
            "Gooseberry, MB");
    for (Shape shape : usualAnd(Shape.SLOWEST_IN_CONTEST)) {
      Path input = race.input(shape, Limits.CONTEST_DAYS);
      List<Score> scores =
          race.run(
              15,
              new Entrant(idle, input, false),
              new Entrant(cpp, input, true),
              new Entrant(GOOSEBERRY, input, true),
              new Entrant(plain, input, true),
              new Entrant(tuned, input, true));
      double floor = scores.get(0).millis();
      Score ours = scores.get(2);
      table.row(
          shape.label(),
          floor,
          scores.get(1).millis(),
          ours.millis(),
          ours.millis() / floor,
          scores.get(3).millis(),
          scores.get(4).millis(),
          ours.megabytes());
    }
    table.geometricMean(Shape.USUAL.size());
  }

  private void large() throws IOException, InterruptedException {
    Table table =
        new Table(
            "10,000,000 days",
            "C++, ms",
            "Gooseberry, ms",
            "speed-up, x",
            "from a pipe, ms",
            "C++, MB",
            "Gooseberry, MB");
    for (Shape shape : usualAnd(Shape.SLOWEST_LARGE)) {
      Path input = race.input(shape, 10_000_000);
      List<Score> scores =
          race.run(
              5,
              new Entrant(cpp, input, true),
              new Entrant(GOOSEBERRY, input, true),
              new Entrant(PIPED, input, true));
      Score theirs = scores.get(0);
      Score ours = scores.get(1);
      table.row(
          shape.label(),
          theirs.millis(),
          ours.millis(),
          theirs.millis() / ours.millis(),
          scores.get(2).millis(),
          theirs.megabytes(),
          ours.megabytes());
    }
    table.geometricMean(Shape.USUAL.size());
  }

  private void growth() throws IOException, InterruptedException {
    Table table = new Table("Growth", "2,000,000 days, ms", "20,000,000 days, ms", "growth, x");
    for (Shape shape : Shape.USUAL) {
      List<Score> scores =
          race.run(
              3,
              new Entrant(GOOSEBERRY, race.input(shape, 2_000_000), true),
              new Entrant(GOOSEBERRY, race.input(shape, 20_000_000), true));
      table.row(
          shape.label(),
          scores.get(0).millis(),
          scores.get(1).millis(),
          scores.get(1).millis() / scores.get(0).millis());
    }
  }

  private void huge() throws IOException, InterruptedException {
    Table table =
        new Table(
            "100,000,000 days",
            "a tenth of the days, ms",
            "Gooseberry, ms",
            "growth, x",
            "Gooseberry, MB");
    Shape shape = Shape.shortBatches(30);
    List<Score> scores =
        race.run(
            3,
            new Entrant(GOOSEBERRY, race.input(shape, Limits.DAYS / 10), true),
            new Entrant(GOOSEBERRY, race.input(shape, Limits.DAYS), true));
    Score ours = scores.get(1);
    table.row(
        shape.label(),
        scores.get(0).millis(),
        ours.millis(),
        ours.millis() / scores.get(0).millis(),
        ours.megabytes());
  }

  private static List<Shape> usualAnd(List<Shape> slowest) {
    return Stream.concat(Shape.USUAL.stream(), slowest.stream()).toList();
  }
}
