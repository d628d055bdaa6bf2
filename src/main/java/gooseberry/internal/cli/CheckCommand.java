package gooseberry.internal.cli;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.TestlibReport;
import gooseberry.internal.check.TestlibVerdict;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Judge one output, as a testlib checker does.",
    exitCodeList = {
      "0:ok",
      "1:wrong answer",
      "2:wrong output format",
      "3:FAIL: wrong usage, or a bad input, answer or report file"
    },
    footer = {
      "  gooseberry check examples/sample.in examples/sample.ans",
      "  gooseberry check examples/trap.in examples/trap.out",
      "  gooseberry check input.txt output.txt answer.txt report.xml -appes"
    })
final class CheckCommand extends TestlibCommand {
  @Parameters(index = "0", paramLabel = "INPUT", description = "The input.")
  String input = "";

  @Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description = "The output to judge; - for standard input.")
  String output = "";

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "ANSWER",
      description = "The jury's output. Default: solve the input.")
  @Nullable String answer;

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "REPORT",
      description = "A file for the message. Only an earlier report is replaced.")
  String reportName = "";

  @Option(
      names = {"-appes", "-APPES"},
      description = "Write the report as XML.")
  boolean xml;

  /** Where the verdict goes too, once it is known that writing there harms nothing. */
  private @Nullable TestlibFile reportFile;

  @Override
  int run() throws IOException {
    requireOneStandardInput(input, output, answer);
    require(!xml || !reportName.isEmpty(), "-appes needs a report file, after the answer");
    if (answer != null && !reportName.isEmpty()) {
      reportFile =
          TestlibFile.claim(reportName, TestlibReport::isReport, List.of(input, output, answer));
    }
    try (InputStream in = streams.openNamed(input);
        InputStream jury = answer == null ? null : streams.openNamed(answer)) {
      if (!output.equals(Streams.STANDARD_INPUT) && UserFiles.isMissing(new File(output))) {
        // As in testlib, a missing output is the contestant's fault.
        return report(
            new TestlibVerdict(TestlibVerdict.Kind.WRONG_FORMAT, output + ": no such file"));
      }
      try (InputStream out = streams.openNamed(output)) {
        return report(new Checker(out, jury).check(in));
      }
    } catch (IOException | RuntimeException | Error e) {
      return report(TestlibVerdict.fail(UserError.describe(e)));
    }
  }

  @Override
  int report(TestlibVerdict verdict) {
    try {
      if (reportFile != null) {
        reportFile.write(xml ? TestlibReport.xml(verdict) : TestlibReport.plain(verdict));
      }
      return super.report(verdict);
    } catch (UserError e) {
      return super.report(TestlibVerdict.fail(UserError.reason(e)));
    }
  }
}
