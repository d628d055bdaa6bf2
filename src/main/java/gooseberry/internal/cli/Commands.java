package gooseberry.internal.cli;

import gooseberry.internal.judge.Toolchain;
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
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line, which hands over to one of the commands. */
@Command(
    name = "gooseberry",
    customSynopsis = {"gooseberry [solve] [FILE]", "       gooseberry COMMAND [OPTIONS]"},
    description =
        "Solves Gooseberry (Codeforces Gym 106144, problem D) exactly, and judges other solutions.%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  gooseberry < examples/sample.in",
      "  gooseberry explain examples/sample.in --case 10",
      "  gooseberry judge solution.cpp",
      "  gooseberry judge --help"
    })
final class Commands extends Subcommand {
  private static final String BUILD = "build.properties";
  private static final List<String> READ_THE_JAR =
      List.of("judge", "package", "submission", "--version", "-V");

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Commands(Streams streams) {
    super(streams);
  }

  /** Parses the arguments, runs the command and returns its exit code. */
  static int execute(String[] args, Streams streams) throws IOException {
    Commands top = new Commands(streams);
    CommandLine line = parser(top);
    List<String> words = new ArrayList<>(List.of(args));
    if (words.get(0).equals("--") || words.get(0).equals("-")) {
      words.add(0, "solve");
    }
    // The launcher's JVM finds classes in any folder, but the jar's other files only by name.
    if (READ_THE_JAR.contains(words.get(0)) && Commands.class.getResource(BUILD) == null) {
      throw Failure.spelling("the folder of gooseberry.jar");
    }
    StringWriter help = new StringWriter();
    line.setOut(new PrintWriter(help));
    try {
      // CommandLine.execute would answer an unexpected exception with a stack trace and code 1.
      int code = new RunLast().execute(line.parseArgs(words.toArray(String[]::new)));
      streams.print(help.toString());
      return code;
    } catch (ParameterException e) {
      return refuse(e, top);
    }
  }

  @Override
  int run() {
    throw new ParameterException(spec.commandLine(), "name a command or an input file");
  }

  private static CommandLine parser(Commands top) {
    Streams streams = top.streams;
    CommandLine line =
        new CommandLine(top)
            .addSubcommand(new SolveCommand(streams))
            .addSubcommand(new ExplainCommand(streams))
            .addSubcommand(new SubmissionCommand(streams))
            .addSubcommand(new JudgeCommand(streams))
            .addSubcommand(new CheckCommand(streams))
            .addSubcommand(new ValidateCommand(streams))
            .addSubcommand(new GenerateCommand(streams))
            .addSubcommand(new PackageCommand(streams))
            .addSubcommand(new HelpCommand())
            .setExpandAtFiles(false)
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    line.getCommandSpec().versionProvider(new Version());
    return line;
  }

  private static int refuse(ParameterException error, Commands top) {
    CommandLine line = error.getCommandLine();
    Subcommand command = line.getCommand() instanceof Subcommand own ? own : top;
    String message =
        String.valueOf(error.getMessage())
            .replaceFirst("\\.$", "")
            // picocli names Java's types.
            .replaceFirst("is not an? (int|long)$", "is not a whole number, or is too large")
            .replaceFirst("is not a boolean$", "is neither true nor false")
            .replaceFirst("cannot convert ('.*') to Path .*", "$1 is no file name");
    if (command.equals(top)
        && error instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()) {
      String word = unmatched.getUnmatched().get(0);
      message =
          Toolchain.isSource(word) ? Failure.adviceForSource(word) : "no command is called " + word;
    }
    command.complain(message + "; see " + line.getCommandSpec().qualifiedName() + " --help");
    return line.getCommandSpec().exitCodeOnInvalidInput();
  }

  /** Reads the version that the build wrote down. */
  private static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Commands.class.getResourceAsStream(BUILD))) {
        Properties build = new Properties();
        build.load(in);
        return new String[] {"gooseberry " + build.getProperty("version")};
      }
    }
  }
}
