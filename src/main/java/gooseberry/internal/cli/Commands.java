package gooseberry.internal.cli;

import gooseberry.internal.judge.build.Languages;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line, which hands over to one of the commands. */
@Command(
    name = "gooseberry",
    customSynopsis = {"gooseberry [solve] [FILE]", "       gooseberry COMMAND [OPTIONS]"},
    description =
        "Solves Gooseberry (Codeforces Gym 106144, problem D) exactly, and judges other solutions.%n",
    subcommands = {
      SolveCommand.class,
      ExplainCommand.class,
      SubmissionCommand.class,
      JudgeCommand.class,
      CheckCommand.class,
      ValidateCommand.class,
      GenerateCommand.class,
      PackageCommand.class,
      HelpCommand.class
    },
    commandListHeading = "%nCommands:%n",
    footer = {
      "  gooseberry examples/sample.in",
      "  gooseberry explain examples/sample.in --case 10",
      "  gooseberry judge solution.cpp",
      "  gooseberry judge --help"
    })
final class Commands extends Subcommand {
  private static final String BUILD = "build.properties";

  /** The commands that read files from the jar, besides its classes. */
  private static final List<String> READ_THE_JAR =
      List.of("judge", "package", "submission", "--version", "-V");

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** Parses the arguments, runs the command and returns its exit code. */
  static int execute(String[] args, Streams streams) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(args));
    if (words.get(0).equals("--") || words.get(0).equals("-")) {
      words.add(0, "solve");
    }
    // The launcher's JVM finds classes in any folder, but the jar's other files only by name.
    if (READ_THE_JAR.contains(words.get(0)) && Commands.class.getResource(BUILD) == null) {
      throw UserError.spelling("the folder of gooseberry.jar");
    }
    StringWriter help = new StringWriter();
    CommandLine line =
        new CommandLine(new Commands()).setExpandAtFiles(false).setOut(new PrintWriter(help));
    line.setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
    line.getCommandSpec().versionProvider(Commands::version).usageMessage().exitCodeListHeading("");
    try {
      ParseResult parsed = line.parseArgs(words.toArray(String[]::new));
      if (CommandLine.printHelpIfRequested(parsed)) {
        streams.print(help.toString());
        return 0;
      }
      CommandLine chosen =
          parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : line;
      Subcommand command = chosen.getCommand();
      command.streams = streams;
      return command.run();
    } catch (ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      String command = name.replace("gooseberry", Shell.gooseberry());
      int failure = Main.fail(args, streams, reword(e) + "; see " + command + " --help");
      // check and validate keep their 3, as in testlib.
      return Math.max(CommandLine.ExitCode.USAGE, failure);
    }
  }

  @Override
  int run() {
    throw new ParameterException(spec.commandLine(), "name a command or an input file");
  }

  private static String reword(ParameterException error) {
    if (error.getCommandLine().getParent() == null
        && error instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()) {
      String word = unmatched.getUnmatched().get(0);
      if (Languages.isSource(word)) {
        return UserError.adviceForSource(word);
      }
      return new File(word).isFile()
          ? word + " is an input file, and nothing may follow it; a command's name comes first"
          : "no command is called " + word;
    }
    // picocli names Java's types, as in: Invalid value for option '--seed': '1.5' is not a long
    return String.valueOf(error.getMessage())
        .replaceFirst("\\.$", "")
        .replaceFirst("is not an? (int|long)$", "is not a whole number, or is too large")
        .replaceFirst("is not a boolean$", "is neither true nor false")
        .replaceFirst("cannot convert ('.*') to Path .*", "$1 is no file name");
  }

  /** Reads the version that the build wrote down. */
  private static String[] version() throws IOException {
    try (InputStream in = Objects.requireNonNull(Commands.class.getResourceAsStream(BUILD))) {
      Properties build = new Properties();
      build.load(in);
      return new String[] {"gooseberry " + build.getProperty("version")};
    }
  }
}
