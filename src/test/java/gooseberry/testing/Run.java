package gooseberry.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** What a command did. */
public record Run(int code, String out, String err) {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs a process to its end, with a file as standard input. */
  public static Run process(Path input, ProcessBuilder builder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("gooseberry-test", ".out");
    Path err = Files.createTempFile("gooseberry-test", ".err");
    try {
      int code =
          builder
              .redirectInput(input.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start()
              .waitFor();
      return new Run(code, Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  public static Run process(Path input, String... command)
      throws IOException, InterruptedException {
    return process(input, new ProcessBuilder(command));
  }

  /**
   * Compiles a source into its own folder, against that folder alone unless the options say more.
   */
  public static void compile(Path source, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of("-proc:none", "-Xlint:-options", "-cp", source.getParent().toString()));
    args.addAll(List.of(options));
    args.add(source.toString());
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new))
        != 0) {
      throw new AssertionError(source + " does not compile");
    }
  }
}
