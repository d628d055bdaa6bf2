package gooseberry.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.export.programs.InputValidator;
import gooseberry.internal.export.programs.OutputValidator;
import gooseberry.internal.export.programs.WrongSolutions;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.ContestFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The files of an ICPC problem package in the legacy format. */
record Contents(Path root) {
  private static final Map<String, Integer> PLACEHOLDERS =
      Map.of(
          "@CASES@", Limits.CONTEST_CASES,
          "@DAYS@", Limits.CONTEST_DAYS,
          "@HAPPINESS@", Limits.HAPPINESS,
          "@SECONDS@", Limits.CONTEST_SECONDS,
          "@MEGABYTES@", Limits.CONTEST_MEGABYTES);

  /** Writes them all under a folder, which may be a zip's. The first test is the sample. */
  static void write(Path root, List<TestFile> tests) throws IOException, InterruptedException {
    Contents contents = new Contents(root);
    contents.writeDescription(tests.get(0).cases().get());
    contents.writeValidator("input_validators/format/", InputValidator.class);
    contents.writeValidator("output_validators/replay/", OutputValidator.class);
    contents.writeSubmissions();
    contents.writeTests(tests);
  }

  private void writeDescription(List<Case> sample) throws IOException {
    for (String name : List.of("problem.yaml", "problem.txt", "problem_statement/problem.en.tex")) {
      String text =
          Resources.read(name)
              .replace("@SAMPLE_INPUT@", new String(ContestFormat.input(sample), UTF_8))
              .replace("@SAMPLE_OUTPUT@", new String(answers(sample), UTF_8));
      for (Map.Entry<String, Integer> limit : PLACEHOLDERS.entrySet()) {
        String digits = String.format(Locale.ROOT, "%,d", limit.getValue());
        String separator = name.endsWith(".tex") ? "\\," : ",";
        text = text.replace(limit.getKey(), digits.replace(",", separator));
      }
      put(name, text);
    }
    put(".timelimit", Limits.CONTEST_SECONDS + "\n");
  }

  private void writeValidator(String folder, Class<?> entry) throws IOException {
    put(folder + "Main.java", Bundle.of(entry));
    for (String script : List.of("build", "run")) {
      Path file = put(folder + script, Resources.read(script + ".sh"));
      // A folder on Windows has no such permissions.
      if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    }
  }

  private void writeSubmissions() throws IOException {
    for (Accepted solution : Accepted.values()) {
      put("submissions/accepted/" + solution.pathInPackage, solution.source());
    }
    for (Class<?> wrong : WrongSolutions.class.getDeclaredClasses()) {
      String verdict = wrong == WrongSolutions.TOO_SLOW ? "time_limit_exceeded" : "wrong_answer";
      put("submissions/" + verdict + "/" + wrong.getSimpleName() + "/Main.java", Bundle.of(wrong));
    }
  }

  private void writeTests(List<TestFile> tests) throws IOException, InterruptedException {
    // Judges run the tests in the order of their names, so all numbers have one width.
    String pattern = "data/%s/%0" + Math.max(2, Integer.toString(tests.size()).length()) + "d-%s";
    for (int i = 0; i < tests.size(); i++) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      TestFile test = tests.get(i);
      // The test "last-window --days 12" gets the title "last-window".
      String title =
          test.name().replaceFirst(" --.*", "").replaceAll("\\W+", "-").replaceFirst("-$", "");
      String name = String.format(Locale.ROOT, pattern, i == 0 ? "sample" : "secret", i + 1, title);
      List<Case> cases = test.cases().get();
      put(name + ".in", ContestFormat.input(cases));
      put(name + ".ans", answers(cases));
      put(name + ".desc", test.name() + "\n");
    }
  }

  private Path put(String name, String text) throws IOException {
    return put(name, text.getBytes(UTF_8));
  }

  private Path put(String name, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(name.substring(0, name.lastIndexOf('/') + 1)));
    return Files.write(root.resolve(name), bytes);
  }

  private static byte[] answers(List<Case> cases) throws IOException {
    return ContestFormat.output(cases.stream().map(Search::solve).toList());
  }
}
