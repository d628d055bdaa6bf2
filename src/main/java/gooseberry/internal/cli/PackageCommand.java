package gooseberry.internal.cli;

import gooseberry.internal.export.ProblemPackage;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "package",
    description = "Write an ICPC problem package, for Kattis or DOMjudge.",
    exitCodeListHeading = Subcommand.EXIT_CODES,
    exitCodeList = {
      "0:written",
      "1:the folder is not empty, or a write failed",
      Subcommand.WRONG_USAGE
    },
    footerHeading = Subcommand.EXAMPLES,
    footer = "  gooseberry package contest/gooseberry")
final class PackageCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "A new or empty folder. Judges want its name in a-z and 0-9.")
  Path folder = Path.of("");

  PackageCommand(Streams streams) {
    super(streams);
  }

  @Override
  int run() throws IOException, InterruptedException {
    try {
      ProblemPackage.write(folder);
    } catch (IOException e) {
      throw Failure.writing(folder.toString(), e);
    }
    streams.note("wrote the package to " + folder);
    if (!String.valueOf(folder.toAbsolutePath().normalize().getFileName()).matches("[a-z0-9]+")) {
      streams.note(
          "note: judges take only a-z and 0-9 in the folder's name; rename it before loading it");
    }
    return 0;
  }
}
