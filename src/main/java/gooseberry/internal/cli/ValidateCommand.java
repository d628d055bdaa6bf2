package gooseberry.internal.cli;

import gooseberry.internal.check.Validator;
import gooseberry.internal.check.Verdict;
import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Hold an input to the contest's exact format and limits.",
    exitCodeOnInvalidInput = TestlibCommand.FAIL,
    exitCodeOnExecutionException = TestlibCommand.FAIL,
    exitCodeListHeading = Subcommand.EXIT_CODES,
    exitCodeList = {"0:valid; nothing is printed", "3:FAIL: invalid, unreadable, or wrong usage"},
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  gooseberry validate examples/sample.in",
      "  gooseberry generate ties | gooseberry validate"
    })
final class ValidateCommand extends TestlibCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = INPUT_FILE)
  String file = Streams.STANDARD_INPUT;

  ValidateCommand(Streams streams) {
    super(streams);
  }

  @Override
  int run() throws IOException {
    try (InputStream in = streams.open(file)) {
      Verdict verdict = Validator.validate(in);
      return verdict.ok() ? 0 : report(verdict);
    } catch (IOException e) {
      throw Failure.reading(file, e);
    }
  }
}
