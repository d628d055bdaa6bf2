package gooseberry.mutation;

import gooseberry.internal.check.Checker;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.scratch.ScratchFolder;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.internal.text.ContestFormat;
import gooseberry.testing.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Measures the suite by the {@link Mutant}s of right solutions that it lets through. Run it from
 * the project's root, with the designs to mutate, or none for all. It needs g++ and a POSIX shell,
 * and exits with 1 if a mutant survives that {@code equivalent.txt} does not explain.
 *
 * <p>The designs use a heap, an ordered set, a segment tree, union-find and a backward sweep.
 * Unlike {@code judge}, this checks array indexes. Four of the listed survivors are right only
 * because their undefined behaviour is harmless under g++.
 */
public final class Mutation {
  public static final Path FOLDER = Path.of("src/test/resources/designs");
  public static final List<String> DESIGNS =
      List.of(
          "heap.cpp",
          "ordered-set.cpp",
          "segment-tree.cpp",
          "union-find.cpp",
          "backward-sweep.cpp");

  /** A mutant may take this many times its design's CPU time, rounded up to a whole second. */
  private static final int SLOWDOWN = 10;

  /** The judge's limits. That on time counts CPU seconds, so a busy machine kills no mutant. */
  private static final String LIMITS =
      "ulimit -c 0; ulimit -s 262144; ulimit -v 524288; ulimit -f 32768; ulimit -t ";

  private static final String RUN = "; ./program > output && times";

  /** Indexes are checked, so that an overflow's fate does not hang on what lies past the array. */
  private static final String COMPILE =
      "g++ -std=c++17 -w -O1 -finline-small-functions"
          + " -fsanitize=bounds -fsanitize-undefined-trap-on-error ";

  /** A test as one design took it: what it printed, and the CPU seconds that a mutant gets. */
  private record Baseline(Path input, byte[] output, int seconds) {}

  private final Path scratch;
  private final List<TestFile> tests = Suite.tests();
  private final int[] firstKills = new int[tests.size()];
  private final Set<String> survivors = new TreeSet<>();
  private final Set<String> equivalent;

  private Mutation(Path scratch, Set<String> equivalent) throws IOException {
    this.scratch = scratch;
    this.equivalent = equivalent;
    for (int test = 0; test < tests.size(); test++) {
      Files.write(input(test), ContestFormat.input(tests.get(test).cases().get()));
    }
  }

  /** Prints the unexplained survivors as they are found, then what each test killed first. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> designs = args.length == 0 ? DESIGNS : List.of(args);
    if (!DESIGNS.containsAll(designs) || !Files.isDirectory(FOLDER)) {
      System.err.println(
          "Run this in the project's root, with any of " + String.join(" ", DESIGNS));
      System.exit(2);
    }
    Set<String> equivalent = equivalent();
    equivalent.removeIf(name -> !designs.contains(name.split(":")[0]));
    boolean explained;
    try (ScratchFolder scratch = new ScratchFolder(Path.of("target"))) {
      Mutation mutation = new Mutation(scratch.folder, equivalent);
      for (String design : designs) {
        mutation.mutate(design);
      }
      explained = mutation.report();
    }
    System.exit(explained ? 0 : 1);
  }

  /** Returns the names of the mutants that are listed as right. */
  static Set<String> equivalent() throws IOException {
    return Files.readAllLines(FOLDER.resolve("equivalent.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" +// ")[0])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void mutate(String design) throws IOException, InterruptedException {
    String source = Files.readString(FOLDER.resolve(design));
    List<Baseline> baselines = baselines(design, source);
    int built = 0;
    int survivedBefore = survivors.size();
    for (Mutant mutant : Mutant.of(design, source)) {
      if (build(mutant.source()).code() != 0) {
        continue;
      }
      built++;
      int test = 0;
      while (test < tests.size() && passes(baselines.get(test))) {
        test++;
      }
      if (test < tests.size()) {
        firstKills[test]++;
      } else if (survivors.add(mutant.name()) && !equivalent.contains(mutant.name())) {
        System.out.println("survived: " + mutant.name());
      }
    }
    System.out.printf(
        "%s: %d mutants, %d survive%n", design, built, survivors.size() - survivedBefore);
  }

  /** Precompiles a design's headers, and runs the design itself on every test. */
  private List<Baseline> baselines(String design, String source)
      throws IOException, InterruptedException {
    Files.write(
        scratch.resolve("headers.h"),
        source.lines().filter(line -> line.startsWith("#include")).toList());
    shell(input(0), COMPILE + "headers.h");
    Run build = build(source);
    if (build.code() != 0) {
      throw new IllegalStateException(design + " does not compile: " + build.err());
    }
    List<Baseline> baselines = new ArrayList<>();
    for (int test = 0; test < tests.size(); test++) {
      Run run = shell(input(test), LIMITS + Limits.CONTEST_SECONDS + RUN);
      if (run.code() != 0 || !accepted(input(test))) {
        throw new IllegalStateException(design + " itself fails " + tests.get(test).name());
      }
      double cpu =
          Pattern.compile("m([\\d.]+)s")
              .matcher(run.out())
              .results()
              .mapToDouble(time -> Double.parseDouble(time.group(1)))
              .sum();
      int seconds = Math.min(Limits.CONTEST_SECONDS, 1 + (int) (SLOWDOWN * cpu));
      baselines.add(new Baseline(input(test), Files.readAllBytes(output()), seconds));
    }
    return baselines;
  }

  /** Most outputs are the design's own, byte for byte, and those need no second check. */
  private boolean passes(Baseline test) throws IOException, InterruptedException {
    return shell(test.input, LIMITS + test.seconds + RUN).code() == 0
        && (Arrays.equals(Files.readAllBytes(output()), test.output) || accepted(test.input));
  }

  private boolean accepted(Path input) throws IOException {
    try (InputStream in = Files.newInputStream(input);
        InputStream out = Files.newInputStream(output())) {
      return new Checker(out, null).check(in).ok();
    }
  }

  /** Returns whether every survivor is explained. */
  private boolean report() {
    System.out.println("killed first  test");
    for (int test = 0; test < tests.size(); test++) {
      System.out.printf("%12d  %d: %s%n", firstKills[test], test + 1, tests.get(test).name());
    }
    equivalent.stream()
        .filter(name -> !survivors.contains(name))
        .forEach(name -> System.out.println("listed, but no longer survives: " + name));
    long unexplained = survivors.stream().filter(name -> !equivalent.contains(name)).count();
    System.out.printf(
        "%d killed, %d equivalent, %d unexplained%n",
        Arrays.stream(firstKills).sum(), survivors.size() - unexplained, unexplained);
    return unexplained == 0;
  }

  private Run build(String source) throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve("program.cpp"), source);
    return shell(file, COMPILE + "-include headers.h -o program program.cpp");
  }

  private Run shell(Path input, String script) throws IOException, InterruptedException {
    return Run.process(input, new ProcessBuilder("sh", "-c", script).directory(scratch.toFile()));
  }

  private Path input(int test) {
    return scratch.resolve(test + ".in");
  }

  private Path output() {
    return scratch.resolve("output");
  }
}
