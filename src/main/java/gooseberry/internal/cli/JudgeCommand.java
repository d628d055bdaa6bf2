package gooseberry.internal.cli;

import static java.util.Objects.requireNonNullElseGet;

import gooseberry.internal.judge.FailureReport;
import gooseberry.internal.judge.Investigation;
import gooseberry.internal.judge.Jobs;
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
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "judge",
    customSynopsis = {
      "gooseberry judge [OPTIONS] SOURCE...",
      "       gooseberry judge [OPTIONS] -- COMMAND..."
    },
    description = {
      "Test your solution, and find a small input on which it fails.",
      "Several sources, or a folder, get one line each.",
      "This is no sandbox: the solution runs with all your rights."
    },
    sortOptions = false,
    exitCodeList = {"0:all accepted", "1:not accepted", "2:could not judge, or wrong usage"},
    footer = {
      "  gooseberry judge solution.cpp --save small.in",
      "  gooseberry judge students",
      "  gooseberry judge --time-limit 10 --stress 60 -- pypy3 solution.py"
    })
final class JudgeCommand extends Subcommand {
  private static final int MOST_SECONDS = 10_000_000;

  /** Some file systems call every file executable, so its name must suit a program too. */
  private static final String PROGRAM_NAME = "(?i)[^.]+(\\.(exe|out|bat|cmd))?";

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE|COMMAND",
      hideParamSyntax = true,
      description =
          "A " + Languages.ENDINGS + " file, or a folder of them; or, after --, any command.")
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
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description =
          "Tests to run at once, as far as the temporary folder has room. Default: for a source,"
              + " the cores, as far as memory allows; for a command, 1.")
  @Nullable Integer jobs;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description =
          "Keep the failing input under this name, or the next free one, and your output beside it.")
  @Nullable Path save;

  @Override
  int run() throws IOException, InterruptedException {
    require(
        timeLimit >= 0.001 && timeLimit <= MOST_SECONDS,
        "--time-limit must be from 0.001 to " + MOST_SECONDS + " seconds");
    require(
        stress >= 0 && stress <= MOST_SECONDS,
        "--stress must be from 0 to " + MOST_SECONDS + " seconds");
    require(jobs == null || jobs >= 1, "--jobs is " + jobs + "; expected 1 or more");
    boolean isCommand = isCommand();
    if (!isCommand && !isLoneSource()) {
      return judgeSeveral();
    }
    if (save != null) {
      UserFiles.requireFree(new SavedFailure(save).freeName());
    }
    Report report = new Report(streams.out, screen());
    try (ScratchFolder scratch = UserFiles.scratchFolder()) {
      return judge(isCommand, new Runner(scratch.folder), report);
    } catch (CompileException e) {
      report.compileError(e);
      return 1;
    } finally {
      report.clearProgress();
    }
  }

  private int judge(boolean isCommand, Runner runner, Report report)
      throws IOException, InterruptedException, CompileException {
    Build build = isCommand ? Build.typed(words) : build(words.get(0), runner);
    Solution solution = Solution.of(runner, build);
    Judge judge = new Judge(solution, duration(timeLimit), chooseJobs(isCommand), report);
    Optional<Judge.Failure> failure = judge.firstFailure(duration(stress));
    if (failure.isEmpty()) {
      report.accepted(build);
      return 0;
    }
    Optional<FailureReport.Keeper> keeper = Optional.ofNullable(save).map(SavedFailure::new);
    FailureReport failureReport = new FailureReport(build, report, keeper);
    new Investigation(solution, duration(timeLimit), runner, failureReport).explain(failure.get());
    return 1;
  }

  private int judgeSeveral() throws IOException, InterruptedException {
    String first = words.get(0);
    // A shell's * may bring in a file that is no source, even as the first.
    boolean areFiles = words.size() > 1 && words.stream().map(File::new).allMatch(File::exists);
    if (!Languages.isSource(first) && !new File(first).isDirectory() && !areFiles) {
      throw new ParameterException(spec.commandLine(), adviceFor(new File(first)));
    }
    require(save == null, "--save takes one source, not several or a folder");
    int chosenJobs = chooseJobs(/* isCommand= */ false);
    return new ClassJudge(duration(timeLimit), duration(stress), chosenJobs, streams)
        .judge(new Roster(words));
  }

  /** Says what to do with a first word that is no source and no folder. */
  private String adviceFor(File first) throws IOException {
    String judge = Shell.gooseberry() + " judge -- ";
    String command = String.join(" ", words.stream().map(Shell::quote).toList());
    if (UserFiles.isMissing(first)) {
      return first + ": no such file or folder; if it is a command, write " + judge + command;
    }
    String complaint = first + " is no " + Languages.ENDINGS + " file; ";
    if (isScript(first) || (first.canExecute() && first.getName().matches(PROGRAM_NAME))) {
      boolean isBareName = first.getParent() == null && !Runner.WINDOWS;
      return complaint + "to run it, write " + judge + (isBareName ? "./" : "") + command;
    }
    String remedy =
        "if it is in one of those languages, rename it; or else unpack an archive and judge its folder,"
            + " or build a source and give the command that runs it: ";
    return complaint + remedy + judge + new File(".", "PROGRAM");
  }

  private int chooseJobs(boolean isCommand) {
    // A command runs in the user's folder, and may write there.
    int wanted = requireNonNullElseGet(jobs, () -> isCommand ? 1 : Jobs.usual());
    return Jobs.capped(wanted, UserFiles.temporaryFolder().toFile(), this::note);
  }

  private void note(String words) {
    streams.note("note: " + words);
  }

  private Report.Screen screen() {
    if (streams.colour()) {
      return Report.Screen.COLOUR_TERMINAL;
    }
    return streams.takesEscapes() ? Report.Screen.TERMINAL : Report.Screen.FILE;
  }

  /**
   * Returns whether the words are a command, as what follows -- is. A lone source file is built
   * even there, unless it is a script that can run by itself.
   */
  private boolean isCommand() throws IOException {
    boolean hasDashes = spec.commandLine().getParseResult().originalArgs().contains("--");
    return hasDashes && (!isLoneSource() || isScript(new File(words.get(0))));
  }

  private boolean isLoneSource() {
    return words.size() == 1
        && Languages.isSource(words.get(0))
        && !new File(words.get(0)).isDirectory();
  }

  private Build build(String source, Runner runner)
      throws IOException, InterruptedException, CompileException {
    // Path.of refuses some names that are merely missing, such as a*.py on Windows.
    if (new File(source).exists() && UserFiles.isSpecial(Path.of(source))) {
      throw new IOException(source + ": " + UserFiles.SPECIAL);
    }
    streams.openNamed(source).close();
    UserFiles.requireReachable(Path.of(source));
    return new Languages(runner, System.getenv(), this::note).build(Path.of(source));
  }

  /** Some file systems call every file executable, so the first line must say so too. */
  private static boolean isScript(File file) throws IOException {
    if (Runner.WINDOWS || !file.isFile() || !file.canExecute()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file)) {
      return in.read() == '#' && in.read() == '!';
    }
  }

  /** Reads a time in seconds, which may carry the unit s or ms. */
  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        // Double.parseDouble would take 1d, a day, for the number 1.
        double amount = new BigDecimal(text.replaceFirst("m?s$", "").strip()).doubleValue();
        return text.endsWith("ms") ? amount / 1000 : amount;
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
