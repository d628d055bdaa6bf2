package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.export.Accepted;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "submission",
    description = "Print a short solution as one file, ready to submit.",
    exitCodeList = {"0:written", "1:the file exists, or a write failed", Subcommand.WRONG_USAGE},
    footer = {
      "  gooseberry submission --output Main.java",
      "  gooseberry submission --language cpp --output main.cpp",
      "  gooseberry submission --tuned --output Main.java"
    })
final class SubmissionCommand extends Subcommand {
  @Option(names = "--language", paramLabel = "NAME", description = "java or cpp. Default: java.")
  String language = "java";

  @Option(
      names = "--tuned",
      description = "Print the library's own solver instead: faster, far longer, and only in Java.")
  boolean tuned;

  @Mixin OutputOption output = new OutputOption();

  @Override
  int run() throws IOException {
    String name = language.toLowerCase(Locale.ROOT);
    boolean cpp = name.equals("cpp") || name.equals("c++");
    require(cpp || name.equals("java"), "--language is '" + language + "'; expected java or cpp");
    require(!(cpp && tuned), "the tuned solver is only in Java; drop --tuned or --language");
    Accepted java = tuned ? Accepted.TUNED : Accepted.JAVA;
    String source = cpp ? Accepted.CPP.source() : java.source();
    output.write(streams, out -> out.write(source.getBytes(UTF_8)));
    return 0;
  }
}
