package gooseberry.internal.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Something to run.
 *
 * @param variables changes to the environment; an empty value removes the variable
 * @param apart whether each run starts in an empty folder, rather than in the user's
 * @param bounded whether its resident memory is held to the contest's limit
 */
public record Program(
    List<String> command, Map<String, String> variables, boolean apart, boolean bounded) {
  /**
   * A JVM sizes its heap by the machine, and would pass the limit with garbage alone. This yields
   * to any size that the user gives.
   */
  private static final String JVM_HEAP = "-XX:ErgoHeapSizeLimit=400m ";

  /** Returns a command as the user typed it, whose relative paths need the user's folder. */
  public static Program typed(List<String> command) {
    Map<String, String> variables = new HashMap<>();
    variables.put(
        "JAVA_TOOL_OPTIONS", JVM_HEAP + System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", ""));
    // The launcher changes the locale for its own sake, and keeps the user's here.
    variables.compute("LC_ALL", (name, none) -> System.getenv("GOOSEBERRY_LC_ALL"));
    return new Program(command, variables, false, true);
  }
}
