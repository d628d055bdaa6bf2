package gooseberry.internal.judge.run;

import java.util.List;
import java.util.Map;

/**
 * A command, and the conditions under which it runs.
 *
 * @param variables changes to the environment; an empty value removes the variable
 * @param apart whether each run starts in an empty folder, rather than in the user's
 * @param megabytes the limit on its resident memory
 */
public record Invocation(
    List<String> command, Map<String, String> variables, boolean apart, int megabytes) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
}
