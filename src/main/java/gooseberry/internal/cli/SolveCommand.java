package gooseberry.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help and option parsing of {@link Main#solve}, which runs without them when it can. */
@Command(
    name = "solve",
    description = "Print the greatest joy and a plan for each case (the default).",
    exitCodeList = {"0:solved", "1:bad input, or a failed read or write", Subcommand.WRONG_USAGE},
    footer = {"  gooseberry examples/sample.in", "  gooseberry solve examples/trap.in"})
final class SolveCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = INPUT_FILE)
  String file = Streams.STANDARD_INPUT;

  @Override
  int run() throws IOException {
    return Main.solve(file, streams);
  }
}
