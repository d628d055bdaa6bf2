package gooseberry.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help and option parsing of {@link Solve}, which Main reaches directly when it can. */
@Command(
    name = "solve",
    description = "Print the greatest joy and a plan for each case (the default).",
    exitCodeListHeading = Subcommand.EXIT_CODES,
    exitCodeList = {"0:solved", "1:bad input, or a failed read or write", Subcommand.WRONG_USAGE},
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  gooseberry < examples/sample.in",
      "  gooseberry solve examples/sample.in > sample.out"
    })
final class SolveCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = INPUT_FILE)
  String file = Streams.STANDARD_INPUT;

  SolveCommand(Streams streams) {
    super(streams);
  }

  @Override
  int run() throws IOException {
    return Solve.run(file, streams);
  }
}
