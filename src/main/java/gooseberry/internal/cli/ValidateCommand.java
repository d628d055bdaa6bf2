package gooseberry.internal.cli;

import gooseberry.internal.check.Overview;
import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.check.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Hold an input to the contest's exact format and limits.",
    exitCodeList = {"0:valid; nothing is printed", "3:FAIL: invalid, unreadable, or wrong usage"},
    footer = {
      "  gooseberry validate examples/sample.in",
      "  gooseberry validate examples/sample.in --testOverviewLogFileName stdout"
    })
final class ValidateCommand extends TestlibCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = INPUT_FILE)
  String file = Streams.STANDARD_INPUT;

  @Option(
      names = "--testOverviewLogFileName",
      paramLabel = "LOG",
      description =
          "For a valid input, write which bounds it meets to this file, or to stdout or stderr.")
  String log = "";

  @Override
  int run() throws IOException {
    Overview overview = new Overview();
    try (InputStream in = streams.open(file)) {
      TestlibVerdict verdict = Validator.validate(in, overview);
      if (!verdict.ok()) {
        return report(verdict);
      }
    } catch (IOException e) {
      throw UserError.reading(file, e);
    }
    switch (log) {
      case "" -> {}
      case "stdout" -> streams.print(overview.log());
      case "stderr" -> streams.err().print(overview.log());
      default -> TestlibFile.claim(log, Overview::isLog, List.of(file)).write(overview.log());
    }
    return 0;
  }
}
