package gooseberry.internal.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells whether a standard stream is a terminal, and what that can show. */
final class Terminal {
  private static final String DESCRIPTORS = "/proc/self/fd/";

  private Terminal() {}

  /**
   * Returns whether a file, or standard input, is a terminal that cuts long lines, as Linux's do.
   */
  static boolean cutsLines(String file) throws IOException {
    return isDevice(new File(file.equals(Streams.STANDARD_INPUT) ? DESCRIPTORS + 0 : file));
  }

  static boolean isInput() {
    return isTerminal(0);
  }

  static boolean isOutput() {
    return isTerminal(1);
  }

  /** Returns UTF-8, unless standard error is a terminal with an alphabet of its own, as KOI8-R. */
  static Charset errorCharset() {
    // The property got its present name in JDK 19.
    String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    if (name == null || !Charset.isSupported(name) || !isTerminal(2)) {
      return StandardCharsets.UTF_8;
    }
    Charset charset = Charset.forName(name);
    return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
  }

  private static boolean isDevice(File file) throws IOException {
    String path = file.getCanonicalPath();
    return path.startsWith("/dev/pts/") || path.startsWith("/dev/tty");
  }

  /** Linux answers for each stream. Elsewhere Java can only say whether both are terminals. */
  @SuppressWarnings("SystemConsoleNull") // Both answers are handled below.
  private static boolean isTerminal(int descriptor) {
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
