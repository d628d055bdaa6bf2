package gooseberry.internal.cli;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: its streams, --help, and the way that it refuses wrong usage. */
@Command(exitCodeListHeading = "%nExit codes:%n", footerHeading = "%nExamples:%n")
abstract class Subcommand {
  static final String WRONG_USAGE = "2:wrong usage";
  static final String INPUT_FILE = "The input. Default: standard input.";

  /** Where the command reads and prints. {@link Commands} sets this before it calls run. */
  Streams streams = Streams.standard();

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Does the command's work and returns its exit code. */
  abstract int run() throws IOException, InterruptedException;

  /** Refuses a command line that would read standard input twice. Absent files are null. */
  final void requireOneStandardInput(@Nullable String... files) {
    require(
        Arrays.stream(files).filter(Streams.STANDARD_INPUT::equals).count() < 2,
        "only one file can be standard input");
  }

  /** Refuses the command line unless the condition holds. */
  final void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), otherwise);
    }
  }
}
