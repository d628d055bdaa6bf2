package gooseberry.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.run.Runner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine.Help.Ansi;

/** Tells whether a standard stream is a terminal, and what that can show. */
final class Terminal {
  // The standard streams' descriptors.
  static final int INPUT = 0;
  static final int OUTPUT = 1;
  private static final int ERROR = 2;

  private static final String DESCRIPTORS = "/proc/self/fd/";
  private static final int KEPT_BYTES = 4095;

  private static final String CUT_LINE =
      "the terminal keeps only 4,095 characters of a line, so this one may be cut short;"
          + " save the input in a file, and give that file's name";

  private Terminal() {}

  /** Returns whether a file or standard input is a terminal that cuts long lines, as Linux's do. */
  static boolean cutsLines(String file) throws IOException {
    return isDevice(new File(file.equals(Streams.STANDARD_INPUT) ? DESCRIPTORS + INPUT : file));
  }

  /**
   * Reads all that is typed or pasted. Such a terminal keeps 4,095 bytes of a line and silently
   * drops the rest, so a line of just that length is refused: its last number may be cut short.
   */
  static InputStream readWhole(InputStream terminal) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    terminal.transferTo(text);
    List<Integer> lineLengths = text.toString(ISO_8859_1).lines().map(String::length).toList();
    int cut = lineLengths.indexOf(KEPT_BYTES);
    if (cut >= 0) {
      throw new IOException("line " + (cut + 1) + ": " + CUT_LINE);
    }
    return new ByteArrayInputStream(text.toByteArray());
  }

  /** Returns UTF-8, unless standard error is a terminal with an alphabet of its own, as KOI8-R. */
  static Charset errorCharset() {
    // The property got its present name in JDK 19.
    String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    if (name == null || !Charset.isSupported(name) || !isTerminal(ERROR)) {
      return UTF_8;
    }
    Charset charset = Charset.forName(name);
    return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
  }

  /**
   * Java does not turn escape codes on in a console of Windows; picocli knows where they are on.
   */
  static boolean takesEscapes() {
    String kind = System.getenv().getOrDefault("TERM", "");
    return !kind.equals("dumb") && (Runner.WINDOWS ? Ansi.AUTO.enabled() : !kind.isEmpty());
  }

  /** Tests standard error, with a shell's help, so that on a Mac too the output may be a file. */
  static boolean getsErrors() throws IOException, InterruptedException {
    return Runner.WINDOWS
        ? isTerminal(ERROR)
        : new ProcessBuilder("/bin/sh", "-c", "test -t 2").inheritIO().start().waitFor() == 0;
  }

  private static boolean isDevice(File file) throws IOException {
    String path = file.getCanonicalPath();
    return path.startsWith("/dev/pts/") || path.startsWith("/dev/tty");
  }

  /** Tests one standard stream on Linux. Elsewhere Java can only test input and output together. */
  @SuppressWarnings("SystemConsoleNull") // Both answers are handled below.
  static boolean isTerminal(int descriptor) {
    try {
      File link = new File(DESCRIPTORS + descriptor);
      if (link.exists()) {
        return isDevice(link);
      }
      Console console = System.console();
      // From JDK 22 a console may exist without a terminal, and has a method that says so.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (IOException | ReflectiveOperationException e) {
      return false;
    }
  }
}
