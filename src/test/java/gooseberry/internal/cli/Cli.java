package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** Runs the command line inside the test's own JVM. */
final class Cli {
  private Cli() {}

  static Run run(Object... args) {
    return fed("", args);
  }

  static Run fed(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(Inputs.stream(input), out, new PrintStream(err, true, UTF_8), false);
    int code = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), streams);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8).replace("\r\n", "\n"));
  }
}
