package gooseberry.internal.cli;

import gooseberry.internal.generate.Suite;
import gooseberry.internal.generate.TestFile;
import gooseberry.internal.judge.CompileException;
import gooseberry.internal.judge.Outcome;
import gooseberry.internal.judge.Program;
import gooseberry.internal.judge.Runner;
import gooseberry.internal.judge.Solution;
import gooseberry.internal.judge.Toolchain;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.scratch.ScratchFolder;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "judge",
    customSynopsis = {
      "gooseberry judge [OPTIONS] SOURCE",
      "       gooseberry judge [OPTIONS] -- COMMAND..."
    },
    description = {
      "Test your solution, and find a small input on which it fails.",
      "This is no sandbox: the solution runs with all your rights."
    },
    sortOptions = false,
    exitCodeOnExecutionException = 2,
    exitCodeListHeading = Subcommand.EXIT_CODES,
    exitCodeList = {"0:accepted", "1:not accepted", "2:could not judge, or wrong usage"},
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  gooseberry judge solution.cpp --save small.in",
      "  gooseberry judge --time-limit 10 --stress 60 -- pypy3 solution.py"
    })
final class JudgeCommand extends Subcommand {
  private static final int MOST_SECONDS = 10_000_000;

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE|COMMAND",
      hideParamSyntax = true,
      description = "A .cpp, .java or .py file; or, after --, any command.")
  List<String> words = List.of();

  @Option(
      names = "--time-limit",
      converter = Seconds.class,
      paramLabel = "SECONDS",
      description =
          "For each test, as in 2, 2s or 500ms; waiting for a core does not count. Default: "
              + Limits.CONTEST_SECONDS
              + ".")
  double timeLimit = Limits.CONTEST_SECONDS;

  @Option(
      names = "--stress",
      converter = Seconds.class,
      paramLabel = "SECONDS",
      description = "After the suite, go on this long with seeded random tests.")
  double stress;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Keep the failing input in this new file, and your output beside it.")
  @Nullable Path save;

  JudgeCommand(Streams streams) {
    super(streams);
  }

  @Override
  int run() throws IOException, InterruptedException {
    require(
        timeLimit >= 0.001 && timeLimit <= MOST_SECONDS,
        "--time-limit must be from 0.001 to " + MOST_SECONDS + " seconds");
    require(
        stress >= 0 && stress <= MOST_SECONDS,
        "--stress must be from 0 to " + MOST_SECONDS + " seconds");
    if (save != null) {
      UserFiles.requireFree(save);
    }
    JudgeReport report = new JudgeReport(streams);
    // The suite is laid out while the source compiles.
    CompletableFuture<List<TestFile>> suite = CompletableFuture.supplyAsync(Suite::tests);
    try (ScratchFolder scratch = scratch()) {
      Runner runner = new Runner(scratch.folder());
      return judge(Solution.of(runner, program(runner)), suite.join(), report);
    } catch (CompileException e) {
      report.compileError(e.log);
      return 1;
    } finally {
      report.clearProgress();
    }
  }

  private Program program(Runner runner)
      throws IOException, InterruptedException, CompileException {
    String source = words.get(0);
    boolean isSource = words.size() == 1 && Toolchain.isSource(source);
    boolean dashes = spec.commandLine().getParseResult().originalArgs().contains("--");
    // A lone source file is built even after --, unless it is a script that can run by itself.
    if (dashes && (!isSource || isScript(new File(source)))) {
      return Program.typed(words);
    }
    require(isSource, "expected one .cpp, .java or .py file, or else -- and a command");
    streams.openNamed(source).close();
    UserFiles.requireReachable(Path.of(source));
    return new Toolchain(runner, System.getenv(), note -> streams.note("note: " + note))
        .build(Path.of(source));
  }

  /** Some file systems call every file executable, so the first line must say so too. */
  private static boolean isScript(File file) throws IOException {
    if (!file.isFile() || !file.canExecute()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file)) {
      return in.read() == '#' && in.read() == '!';
    }
  }

  private int judge(Solution solution, List<TestFile> suite, JudgeReport report)
      throws IOException, InterruptedException {
    CompletableFuture<List<Case>> next = CompletableFuture.supplyAsync(suite.get(0).cases());
    for (int i = 0; i < suite.size(); i++) {
      List<Case> cases = next.join();
      // Making a test takes as long as running it, so the next is made meanwhile.
      next = CompletableFuture.supplyAsync(suite.get((i + 1) % suite.size()).cases());
      if (!passes(solution, "test " + (i + 1) + "/" + suite.size(), suite.get(i), cases, report)) {
        return 1;
      }
    }
    long end = System.nanoTime() + duration(stress).toNanos();
    for (int round = 1; System.nanoTime() - end < 0; round++) {
      TestFile test = Suite.stress(round);
      if (!passes(solution, "stress " + round, test, test.cases().get(), report)) {
        return 1;
      }
    }
    report.accepted();
    return 0;
  }

  private boolean passes(
      Solution solution, String label, TestFile test, List<Case> cases, JudgeReport report)
      throws IOException, InterruptedException {
    report.starting(label, test);
    Trial trial = solution.attempt(cases, duration(timeLimit));
    report.finished(label, test, trial.result());
    Outcome outcome = trial.result().outcome();
    if (outcome == Outcome.ACCEPTED) {
      return true;
    }
    new Counterexample(streams, report, save).present(solution, test, trial, duration(timeLimit));
    return false;
  }

  private static ScratchFolder scratch() throws Failure {
    Path parent = UserFiles.temporaryFolder();
    try {
      return new ScratchFolder(parent);
    } catch (IOException e) {
      throw Failure.writing("a temporary folder in " + parent, e);
    }
  }

  /** Reads a time in seconds, which may carry the unit s or ms. */
  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        return Double.parseDouble(text.replaceFirst("m?s$", "")) / (text.endsWith("ms") ? 1000 : 1);
      } catch (NumberFormatException e) {
        throw new TypeConversionException(
            "'" + text + "' is no time; write it as 2, 2.5s or 500ms");
      }
    }
  }

  private static Duration duration(double seconds) {
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
