package gooseberry.internal.judge.run;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * A command, and the conditions under which it runs.
 *
 * @param changes edits the variables of its environment
 * @param megabytes the limit on its resident memory, if it has one
 */
public record Invocation(
    List<String> command,
    Consumer<Map<String, String>> changes,
    Folder folder,
    OptionalInt megabytes) {
  /** Where a run starts. */
  public enum Folder {
    USERS,
    EMPTY
  }

  /** Returns a command that runs in the user's environment, with no limit on memory. */
  public static Invocation of(List<String> command, Folder folder) {
    return new Invocation(command, environment -> {}, folder, OptionalInt.empty());
  }

  public Invocation with(String variable, String value) {
    return changing(environment -> environment.put(variable, value));
  }

  public Invocation without(String variable) {
    return changing(environment -> environment.remove(variable));
  }

  public Invocation limitedTo(int megabytes) {
    return new Invocation(command, changes, folder, OptionalInt.of(megabytes));
  }

  private Invocation changing(Consumer<Map<String, String>> change) {
    return new Invocation(command, changes.andThen(change), folder, megabytes);
  }
}
