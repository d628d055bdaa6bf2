package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
    Run run = execute(Inputs.stream(input), out, args);
    return new Run(run.code(), out.toString(UTF_8), run.err());
  }

  /** Runs with a standard input and output that throw this error when they are used. */
  static Run broken(Throwable error, String[] args) {
    InputStream in =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw raise(error);
          }
        };
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw raise(error);
          }
        };
    return execute(in, out, args);
  }

  private static IOException raise(Throwable error) {
    if (error instanceof RuntimeException e) {
      throw e;
    }
    if (error instanceof Error e) {
      throw e;
    }
    return (IOException) error;
  }

  private static Run execute(InputStream in, OutputStream out, Object[] args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(in, out, new PrintStream(err, true, UTF_8), /* own= */ false);
    int code = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), streams);
    return new Run(code, "", err.toString(UTF_8).replace("\r\n", "\n"));
  }
}
