package gooseberry.benchmark;

import gooseberry.testing.Run;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times {@code judge} against a bare shell loop that feeds the same tests to the same program. */
final class JudgeTimes {
  private static final int ROUNDS = 3;

  /** Mistakes that small seasons show: a name, a piece of main.cpp, and what replaces it. */
  private static final String[][] MISTAKES = {
    {
      "always buys on day 1",
      "if (top == bottom ||",
      "if ((top->bought == kNone && day > 0) || top == bottom ||"
    },
    {"counts windows past the end", "return batch.run_out > days - window", "return false"},
    {"an exclusive upper bound", "window * most + 1", "window * most"},
    {"keeps the first of a day", " || happiness[day] > happiness[rival]", ""},
    {
      "ranks by happiness at the end",
      "share(batch) > share(*top)",
      "batch.happiness > top->happiness"
    },
    {"takes the latest at the end", "share(batch) > share(*top)", "true"},
    {"pops once a day", "while (top != bottom &&", "if (top != bottom &&"},
    {"a share in 32 bits", "int64_t{batch.run_out -", "int{batch.run_out -"},
    {"keeps one predecessor", "*++top = batch;", "*(top = bottom + 1) = batch;"}
  };

  /** A shell loop that feeds every test under the folder $0 to the command in its arguments. */
  private static final String LOOP = "for f in \"$0\"/data/*/*.in; do \"$@\" <\"$f\"; done";

  private static final Path CPP = Path.of("solutions/main.cpp");
  private static final Path JAVA = Path.of("solutions/Main.java");
  private static final Path PYTHON = Path.of("src/test/resources/solution.py");

  /** A run of judge, and the bare loop that it is measured against. */
  private record Row(String label, List<String> judge, List<String> loop) {}

  private JudgeTimes() {}

  static void print(Path folder) throws IOException, InterruptedException {
    String tests = folder.resolve("tests").toString();
    Race.execute(List.of("./gooseberry", "package", tests), CPP, Redirect.DISCARD);
    String right = compile(folder, "right", Files.readString(CPP));
    List<String> cppLoop = loop(tests, List.of(right));
    List<String> java = Race.submit(folder.resolve("java"), Files.readString(JAVA));
    List<Row> accepts =
        List.of(
            new Row("accepts a Python solution", judge(PYTHON), loop(tests, python())),
            new Row("accepts Main.java", judge(JAVA), loop(tests, java)),
            new Row("accepts main.cpp, compiled", judge("--", right), cppLoop),
            new Row("the same with --jobs 2", judge("--jobs", 2, "--", right), cppLoop));
    List<Row> hints = new ArrayList<>();
    for (String[] mistake : MISTAKES) {
      String code = Files.readString(CPP).replace(mistake[1], mistake[2]);
      String wrong = compile(folder, "wrong" + hints.size(), code);
      String untilTheHint = "./gooseberry judge -- \"$0\" | grep -c ^Hint:";
      hints.add(new Row(mistake[0], List.of("sh", "-c", untilTheHint, wrong), cppLoop));
    }
    List<Row> rows = Stream.concat(accepts.stream(), hints.stream()).toList();
    Map<List<String>, Double> millis = time(rows);
    Table table = new Table("judge", "judge, ms", "the bare loop, ms", "over the loop, x");
    for (Row row : rows) {
      addRow(table, row.label, millis.get(row.judge), millis.get(row.loop));
    }
    double[] wrong = hints.stream().mapToDouble(row -> millis.get(row.judge)).sorted().toArray();
    addRow(table, "**median mistake**", median(wrong), millis.get(cppLoop));
    addRow(table, "**worst mistake**", wrong[wrong.length - 1], millis.get(cppLoop));
  }

  /** Runs all the rows' commands in turn, and returns the median time of each. */
  private static Map<List<String>, Double> time(List<Row> rows)
      throws IOException, InterruptedException {
    Map<List<String>, double[]> times = new LinkedHashMap<>();
    for (Row row : rows) {
      times.put(row.loop, new double[ROUNDS]);
      times.put(row.judge, new double[ROUNDS]);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (List<String> command : times.keySet()) {
        times.get(command)[round] = Race.execute(command, CPP, Redirect.DISCARD);
      }
    }
    Map<List<String>, Double> medians = new HashMap<>();
    times.forEach((command, all) -> medians.put(command, median(all)));
    return medians;
  }

  private static void addRow(Table table, String label, double judge, double loop) {
    table.row(label, judge, loop, judge / loop);
  }

  private static List<String> judge(Object... arguments) {
    Stream<String> words = Stream.of(arguments).map(String::valueOf);
    return Stream.concat(Stream.of("./gooseberry", "judge", "--time-limit", "30"), words).toList();
  }

  private static List<String> loop(String tests, List<String> program) {
    return Stream.concat(Stream.of("sh", "-c", LOOP, tests), program.stream()).toList();
  }

  /**
   * Names the interpreter itself, as judge does: python3 may be a version manager's slow script.
   */
  private static List<String> python() throws IOException, InterruptedException {
    Run found = Run.process(CPP, "python3", "-c", "import sys; print(sys.executable)");
    return List.of(found.out().strip(), PYTHON.toString());
  }

  private static String compile(Path folder, String name, String code)
      throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve(name + ".cpp"), code);
    String program = folder.resolve(name).toString();
    Race.execute(
        List.of("g++", "-O2", "-std=c++17", "-o", program, source.toString()),
        source,
        Redirect.INHERIT);
    return program;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
