package gooseberry.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option --output, for the commands whose result is a file. */
final class OutputOption {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this new file. Default: standard output.")
  Path file = STANDARD_OUTPUT;

  void write(Streams streams, UserFiles.Content content) throws IOException {
    if (file.equals(STANDARD_OUTPUT)) {
      content.writeTo(streams.out);
    } else {
      UserFiles.stream(file, content);
    }
  }
}
