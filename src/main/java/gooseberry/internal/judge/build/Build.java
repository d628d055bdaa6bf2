package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.problem.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A solution that is ready to run, and what to tell its author if it fails.
 *
 * @param ifSilent this language's usual reason for printing nothing
 * @param ifSlow how to get more speed from this language, or ""
 * @param warnings those of the compiler that mean undefined behaviour, or ""
 */
public record Build(Invocation invocation, String ifSilent, String ifSlow, String warnings) {
  /**
   * A JVM sizes its heap by the machine, and would pass the limit with garbage alone. This yields
   * to any size that the user gives.
   */
  private static final String JVM_HEAP = "-XX:ErgoHeapSizeLimit=400m ";

  /** Returns a command as the user typed it, whose relative paths need the user's folder. */
  public static Build typed(List<String> command) {
    Map<String, String> variables = new HashMap<>();
    variables.put(
        "JAVA_TOOL_OPTIONS", JVM_HEAP + System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", ""));
    // The launcher changes the locale for its own sake, and keeps the user's here.
    variables.compute("LC_ALL", (name, none) -> System.getenv("GOOSEBERRY_LC_ALL"));
    Invocation invocation = new Invocation(command, variables, false, Limits.CONTEST_MEGABYTES);
    return new Build(
        invocation, "is the output flushed, and does it go to standard output?", "", "");
  }
}
