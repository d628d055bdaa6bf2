package gooseberry.internal.cli;

import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.text.Quotes;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command that speaks as testlib does: one line on standard error, and FAIL for every error. */
abstract class TestlibCommand extends Subcommand {

  @Option(
      names = {"--testset", "--group"},
      paramLabel = "NAME",
      description = "Taken and ignored: all tests follow the same rules.")
  List<String> ignored = new ArrayList<>();

  /** Prints a verdict and returns its exit code. */
  int report(TestlibVerdict verdict) {
    streams.err().println(Quotes.tame(verdict.line()));
    return verdict.kind().exitCode;
  }
}
