package gooseberry.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: its streams, --help, and the way that it fails. */
abstract class Subcommand implements Callable<Integer> {
  static final String EXAMPLES = "%nExamples:%n";
  static final String EXIT_CODES = "%nExit codes:%n";
  static final String WRONG_USAGE = "2:wrong usage";
  static final String INPUT_FILE = "The input. Default: standard input.";

  private static final int INTERRUPTED = 130;

  final Streams streams;

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  Subcommand(Streams streams) {
    this.streams = streams;
  }

  /** Does the command's work and returns its exit code. */
  abstract int run() throws IOException, InterruptedException;

  @Override
  public final Integer call() {
    try {
      for (ArgSpec argument : spec.args()) {
        if (argument.getValue() instanceof Path file) {
          UserFiles.requireReachable(file);
        }
      }
      return run();
    } catch (InterruptedException e) {
      return INTERRUPTED;
    } catch (ParameterException e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      if (Failure.isClosedPipe(e)) {
        return Failure.CLOSED_PIPE;
      }
      complain(Failure.describe(e));
      return spec.exitCodeOnExecutionException();
    }
  }

  /** Reports an error that ends the command. */
  void complain(String message) {
    streams.note(message);
  }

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
