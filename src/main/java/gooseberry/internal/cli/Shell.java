package gooseberry.internal.cli;

import java.io.File;
import java.nio.file.Path;

/** Words for a command that the user is invited to paste into a shell. */
final class Shell {
  private Shell() {}

  /** Returns the way that this program was started: by the launcher, which says so, or as a jar. */
  static String gooseberry() {
    String launcher = System.getProperty("gooseberry.launcher");
    return launcher != null
        ? quote(launcher)
        : "java -jar " + quote(System.getProperty("java.class.path"));
  }

  /** Returns a file's name in a form that neither the shell nor an option parser acts on. */
  static String word(Path file) {
    String name = file.toString();
    return quote(name.startsWith("-") ? "." + File.separator + name : name);
  }

  private static String quote(String text) {
    if (text.matches("[\\w./:+,@-]+")) {
      return text;
    }
    return "'" + text.replace("'", File.separatorChar == '\\' ? "''" : "'\\''") + "'";
  }
}
