package gooseberry.internal.cli;

import gooseberry.internal.export.Accepted;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "submission",
    description = "Print a short solution as one file, ready to submit.",
    exitCodeList = {"0:printed", "1:a failed write", Subcommand.WRONG_USAGE},
    footer = {
      "  gooseberry submission > Main.java",
      "  gooseberry submission --language cpp > main.cpp",
      "  gooseberry submission --tuned > Main.java"
    })
final class SubmissionCommand extends Subcommand {
  @Option(names = "--language", paramLabel = "NAME", description = "java or cpp. Default: java.")
  String language = "java";

  @Option(
      names = "--tuned",
      description = "Print the library's own solver instead: faster, far longer, and only in Java.")
  boolean tuned;

  @Override
  int run() throws IOException {
    String name = language.toLowerCase(Locale.ROOT);
    boolean cpp = name.equals("cpp") || name.equals("c++");
    require(cpp || name.equals("java"), "--language is '" + language + "'; expected java or cpp");
    require(!(cpp && tuned), "the tuned solver is only in Java; drop --tuned or --language");
    streams.print((cpp ? Accepted.CPP : tuned ? Accepted.TUNED : Accepted.JAVA).source());
    return 0;
  }
}
