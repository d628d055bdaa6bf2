package gooseberry.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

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

  private JudgeTimes() {}

  static void print(Path folder) throws IOException, InterruptedException {
    Path source = Path.of("solutions/main.cpp");
    String tests = folder.resolve("tests").toString();
    Race.execute(List.of("./gooseberry", "package", tests), source, Redirect.DISCARD);
    String right = compile(folder, "right", Files.readString(source));
    List<List<String>> commands = new ArrayList<>();
    commands.add(
        List.of("sh", "-c", "for f in \"$0\"/data/*/*.in; do \"$1\" <\"$f\"; done", tests, right));
    commands.add(List.of("./gooseberry", "judge", "--", right));
    for (String[] mistake : MISTAKES) {
      String wrong =
          compile(
              folder,
              "wrong" + commands.size(),
              Files.readString(source).replace(mistake[1], mistake[2]));
      commands.add(List.of("sh", "-c", "./gooseberry judge -- \"$0\" | grep -c ^Hint:", wrong));
    }
    double[][] millis = new double[commands.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < commands.size(); i++) {
        millis[i][round] = Race.execute(commands.get(i), source, Redirect.DISCARD);
      }
    }
    double[] medians = Arrays.stream(millis).mapToDouble(JudgeTimes::median).toArray();
    double[] wrong = Arrays.copyOfRange(medians, 2, medians.length);
    Table table = new Table("judge", "time, ms", "over the loop, x");
    BiConsumer<String, Double> row = (label, time) -> table.row(label, time, time / medians[0]);
    row.accept("the bare loop", medians[0]);
    row.accept("accepts main.cpp", medians[1]);
    for (int i = 0; i < wrong.length; i++) {
      row.accept(MISTAKES[i][0], wrong[i]);
    }
    row.accept("**median mistake**", median(wrong));
    row.accept("**worst mistake**", Arrays.stream(wrong).max().orElseThrow());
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
