package gooseberry.internal.judge;

import java.util.List;
import java.util.Map;

/**
 * Something to run.
 *
 * @param variables changes to the environment; an empty value removes the variable
 * @param apart whether each run starts in an empty folder, rather than in the user's
 */
public record Program(List<String> command, Map<String, String> variables, boolean apart) {
  /** Returns a command as the user typed it, whose relative paths need the user's folder. */
  public static Program typed(List<String> command) {
    // The launcher changes the locale for its own sake, and keeps the user's here.
    String locale = System.getenv("GOOSEBERRY_LC_ALL");
    return new Program(command, locale == null ? Map.of() : Map.of("LC_ALL", locale), false);
  }
}
