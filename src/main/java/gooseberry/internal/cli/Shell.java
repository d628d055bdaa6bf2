package gooseberry.internal.cli;

import gooseberry.internal.judge.run.Runner;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Words for a command that the user is invited to paste into a shell. */
final class Shell {
  /** The launcher's path, which it passes on. It is null under {@code java -jar}. */
  private static final @Nullable String LAUNCHER = System.getProperty("gooseberry.launcher");

  /** Stands for a name that no quoting keeps as text in both cmd.exe and PowerShell. */
  private static final String PLACEHOLDER = "TYPE_THE_NAME_HERE";

  private Shell() {}

  /** Returns the way that this program was started: by a launcher, or as a jar. */
  static String gooseberry() {
    if (LAUNCHER == null) {
      return "java -jar " + quote(System.getProperty("java.class.path"));
    }
    String launcher = quote(LAUNCHER);
    // PowerShell runs a quoted program only after an &, which cmd.exe refuses. Both take this form.
    return launcher.startsWith("\"") ? "cmd /c call " + launcher : launcher;
  }

  /** Returns a file's name in a form that neither the shell nor an option parser acts on. */
  static String word(Path file) {
    String name = file.toString();
    return quote(name.startsWith("-") ? "." + File.separator + name : name);
  }

  static boolean isCmdLauncher() {
    return LAUNCHER != null && LAUNCHER.endsWith(".cmd");
  }

  static String quote(String text) {
    boolean windowsShell = LAUNCHER == null ? Runner.WINDOWS : isCmdLauncher();
    return windowsShell ? quoteForWindows(text) : quoteForSh(text);
  }

  static String quoteForSh(String text) {
    return text.matches("[\\w./:+,@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Quotes for cmd.exe and PowerShell at once, since we cannot tell which the user has. */
  static String quoteForWindows(String text) {
    if (text.matches("[\\w.\\\\][\\w.\\\\:~-]*")) {
      return text;
    }
    // PowerShell also ends a string at a typographic quote.
    boolean actsInsideQuotes = text.matches(".*[%^$`\u201C\u201D\u201E].*");
    // PowerShell starts gooseberry.cmd through cmd.exe, and quotes only words that have a space.
    boolean actsOnceUnquoted = text.contains("&") && !text.contains(" ");
    return actsInsideQuotes || actsOnceUnquoted ? PLACEHOLDER : '"' + text + '"';
  }
}
