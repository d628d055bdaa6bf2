package gooseberry.internal.judge.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A command, and the conditions under which it runs.
 *
 * @param variables changes to the environment: a new value for each name, or none to remove it
 * @param megabytes the limit on its resident memory, if it has one
 */
public record Invocation(
    List<String> command,
    Map<String, Optional<String>> variables,
    Folder folder,
    OptionalInt megabytes) {
  /** Where a run starts. */
  public enum Folder {
    USERS,
    EMPTY
  }

  /** Returns a command that runs in the user's environment, with no limit on memory. */
  public static Invocation of(List<String> command, Folder folder) {
    return new Invocation(command, Map.of(), folder, OptionalInt.empty());
  }

  public Invocation with(String variable, String value) {
    return changing(variable, Optional.of(value));
  }

  public Invocation without(String variable) {
    return changing(variable, Optional.empty());
  }

  public Invocation limitedTo(int megabytes) {
    return new Invocation(command, variables, folder, OptionalInt.of(megabytes));
  }

  private Invocation changing(String variable, Optional<String> value) {
    Map<String, Optional<String>> changed = new HashMap<>(variables);
    changed.put(variable, value);
    return new Invocation(command, changed, folder, megabytes);
  }
}
