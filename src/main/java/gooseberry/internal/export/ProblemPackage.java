package gooseberry.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.generate.Suite;
import gooseberry.internal.generate.TestFile;
import gooseberry.internal.mistakes.Specimens;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.scratch.ScratchFolder;
import gooseberry.internal.solver.Search;
import gooseberry.internal.standalone.InputValidator;
import gooseberry.internal.standalone.OutputValidator;
import gooseberry.internal.standalone.Submission;
import gooseberry.internal.text.ContestFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the problem as an ICPC package in the legacy format. */
public final class ProblemPackage {
  private static final Map<String, Integer> PLACEHOLDERS =
      Map.of(
          "@CASES@",
          Limits.CONTEST_CASES,
          "@DAYS@",
          Limits.CONTEST_DAYS,
          "@HAPPINESS@",
          Limits.HAPPINESS,
          "@SECONDS@",
          Limits.CONTEST_SECONDS,
          "@MEGABYTES@",
          Limits.CONTEST_MEGABYTES);

  private final Path root;

  private ProblemPackage(Path root) {
    this.root = root;
  }

  /** Fills a new or empty folder. The package is written aside and moved in once it is whole. */
  public static void write(Path folder) throws IOException, InterruptedException {
    Path target = folder.toAbsolutePath();
    boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    if (exists && !(Files.isDirectory(target) && children(target).isEmpty())) {
      throw new IOException("it exists and is not an empty folder; name a new or empty one");
    }
    Path existing = target;
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw new IOException(existing + " is not a folder");
    }
    try (ScratchFolder scratch = new ScratchFolder(existing)) {
      Path staged = scratch.folder().resolve("package");
      ProblemPackage contents = new ProblemPackage(staged);
      contents.writeDescription();
      contents.writeValidators();
      contents.writeSubmissions();
      contents.writeTests();
      if (exists) {
        for (Path child : children(staged)) {
          Files.move(child, target.resolve(staged.relativize(child)));
        }
      } else {
        Files.createDirectories(target.getParent());
        Files.move(staged, target);
      }
    }
  }

  private void writeDescription() throws IOException {
    for (String name : List.of("problem.yaml", "problem.txt", "problem_statement/problem.en.tex")) {
      String text = Resources.read(name);
      for (Map.Entry<String, Integer> limit : PLACEHOLDERS.entrySet()) {
        String digits = String.format(Locale.ROOT, "%,d", limit.getValue());
        text =
            text.replace(limit.getKey(), digits.replace(",", name.endsWith(".tex") ? "\\," : ","));
      }
      put(name, text);
    }
    put(".timelimit", Limits.CONTEST_SECONDS + "\n");
  }

  private void writeValidators() throws IOException {
    put("input_validators/format/Main.java", Bundle.of(InputValidator.class));
    put("output_validators/replay/Main.java", Bundle.of(OutputValidator.class));
    for (String script : List.of("build", "run")) {
      Path file = put("output_validators/replay/" + script, Resources.read(script + ".sh"));
      if (!file.toFile().setExecutable(true, false)) {
        throw new IOException("this file system cannot mark the validator's scripts executable");
      }
    }
  }

  private void writeSubmissions() throws IOException {
    put("submissions/accepted/main.cpp", Resources.read("solutions/main.cpp"));
    put("submissions/accepted/Plain/Main.java", Resources.read("solutions/Main.java"));
    putSolution("accepted", Submission.class);
    putSolution("time_limit_exceeded", Specimens.TOO_SLOW);
    for (Class<?> wrong : Specimens.WRONG) {
      putSolution("wrong_answer", wrong);
    }
  }

  private void writeTests() throws IOException, InterruptedException {
    List<TestFile> tests = Suite.tests();
    for (int i = 0; i < tests.size(); i++) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      TestFile test = tests.get(i);
      String title = test.name().replaceFirst(" --.*", "").replace(' ', '-');
      String name =
          String.format(Locale.ROOT, "data/%s/%02d-%s", i == 0 ? "sample" : "secret", i + 1, title);
      List<Case> cases = test.cases().get();
      put(name + ".in", ContestFormat.input(cases));
      put(name + ".ans", ContestFormat.output(cases.stream().map(Search::solve).toList()));
      put(name + ".desc", test.name() + "\n");
    }
  }

  private void putSolution(String verdict, Class<?> solution) throws IOException {
    put(
        "submissions/" + verdict + "/" + solution.getSimpleName() + "/Main.java",
        Bundle.of(solution));
  }

  private Path put(String name, String text) throws IOException {
    return put(name, text.getBytes(UTF_8));
  }

  private Path put(String name, byte[] bytes) throws IOException {
    Files.createDirectories(root.resolve(name.substring(0, name.lastIndexOf('/') + 1)));
    return Files.write(root.resolve(name), bytes);
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }
}
