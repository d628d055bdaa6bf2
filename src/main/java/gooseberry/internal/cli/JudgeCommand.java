package gooseberry.internal.cli;

import gooseberry.internal.judge.FailureReport;
import gooseberry.internal.judge.Judge;
import gooseberry.internal.judge.Report;
import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.CompileException;
import gooseberry.internal.judge.build.Languages;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.scratch.ScratchFolder;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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
    exitCodeList = {"0:accepted", "1:not accepted", "2:could not judge, or wrong usage"},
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
    Report report = new Report(streams.out, streams.outIsTerminal(), streams.colour());
    try (ScratchFolder scratch = scratch()) {
      Runner runner = new Runner(scratch.folder);
      Build build = build(runner);
      FailureReport failures =
          new FailureReport(build.warnings(), report, new SavedFailure(save, report));
      Judge judge = new Judge(Solution.of(runner, build), duration(timeLimit), report, failures);
      return judge.accepts(duration(stress)) ? 0 : 1;
    } catch (CompileException e) {
      report.compileError(e.log);
      return 1;
    } finally {
      report.clearProgress();
    }
  }

  private Build build(Runner runner) throws IOException, InterruptedException, CompileException {
    String source = words.get(0);
    boolean isSource = words.size() == 1 && Languages.isSource(source);
    boolean dashes = spec.commandLine().getParseResult().originalArgs().contains("--");
    // A lone source file is built even after --, unless it is a script that can run by itself.
    if (dashes && (!isSource || isScript(new File(source)))) {
      return Build.typed(words);
    }
    require(isSource, "expected one .cpp, .java or .py file, or else -- and a command");
    streams.openNamed(source).close();
    UserFiles.requireReachable(Path.of(source));
    return new Languages(runner, System.getenv(), note -> streams.note("note: " + note))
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

  private static ScratchFolder scratch() throws UserError {
    Path parent = UserFiles.temporaryFolder();
    try {
      return new ScratchFolder(parent);
    } catch (IOException e) {
      throw UserError.writing("a temporary folder in " + parent, e);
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
