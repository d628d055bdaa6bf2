package gooseberry.internal.cli;

import gooseberry.internal.export.Bundle;
import gooseberry.internal.standalone.Submission;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "submission",
    description = "Print the solver as one Java file, ready to submit.",
    exitCodeListHeading = Subcommand.EXIT_CODES,
    exitCodeList = {"0:printed", "1:a failed write", Subcommand.WRONG_USAGE},
    footerHeading = Subcommand.EXAMPLES,
    footer = "  gooseberry submission > Main.java")
final class SubmissionCommand extends Subcommand {
  SubmissionCommand(Streams streams) {
    super(streams);
  }

  @Override
  int run() throws IOException {
    streams.print(Bundle.of(Submission.class));
    return 0;
  }
}
