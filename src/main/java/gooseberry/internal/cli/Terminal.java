package gooseberry.internal.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;

/** Tells whether a standard stream is a terminal. */
final class Terminal {
  private Terminal() {}

  static boolean isInput() {
    return isTerminal(0);
  }

  static boolean isOutput() {
    return isTerminal(1);
  }

  /** Linux answers for each stream. Elsewhere Java can only say whether both are terminals. */
  @SuppressWarnings("SystemConsoleNull") // Both answers are handled below.
  private static boolean isTerminal(int descriptor) {
    try {
      File link = new File("/proc/self/fd/" + descriptor);
      if (link.exists()) {
        String device = link.getCanonicalPath();
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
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
