package gooseberry.internal.cli;

import gooseberry.internal.export.ProblemPackage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "package",
    description = "Write an ICPC problem package, as a folder or as a zip for DOMjudge.",
    exitCodeList = {
      "0:written",
      "1:the zip exists, the folder is not empty, or a write failed",
      Subcommand.WRONG_USAGE
    },
    footer = {"  gooseberry package contest/gooseberry", "  gooseberry package gooseberry.zip"})
final class PackageCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR|FILE.zip",
      description = "A new or empty folder, or a new zip. Judges want its name in a-z and 0-9.")
  Path target = Path.of("");

  @Override
  int run() throws IOException, InterruptedException {
    UserFiles.requireReachable(target);
    try {
      ProblemPackage.write(target);
    } catch (IOException e) {
      throw UserError.writing(target.toString(), e);
    }
    streams.note("wrote the package to " + target);
    String name = String.valueOf(target.toAbsolutePath().normalize().getFileName());
    if (!name.matches(Files.isDirectory(target) ? "[a-z0-9]+" : "[a-z0-9]+\\.zip")) {
      streams.note(
          "note: judges take only a-z and 0-9 in the package's name; rename it before loading it");
    }
    return 0;
  }
}
