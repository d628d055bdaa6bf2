package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Invocation;
import gooseberry.internal.problem.Limits;
import java.util.List;
import java.util.Optional;

/**
 * A solution that is ready to run, and what can help its author if it fails.
 *
 * @param warnings those of the compiler that point to undefined behaviour
 * @param caveat why Codeforces may fail it, though it is accepted here
 * @param checked the same program with checks that name a faulty line; only C++ needs that
 */
public record Build(
    Invocation invocation,
    Advice advice,
    List<String> warnings,
    Optional<String> caveat,
    Optional<CheckedBuild> checked) {
  Build(Invocation invocation, Advice advice) {
    this(invocation, advice, List.of(), Optional.empty(), Optional.empty());
  }

  /** Returns a command as the user typed it, whose relative paths need the user's folder. */
  public static Build typed(List<String> command) {
    Invocation invocation =
        Invocation.of(command, Invocation.Folder.USERS).limitedTo(Limits.CONTEST_MEGABYTES);
    invocation = new JvmOptions(System.getenv()).forAnyJvmIn(invocation);
    // The launcher changes the locale for its own sake, and keeps the user's here.
    String locale = System.getenv("GOOSEBERRY_LC_ALL");
    if (locale != null) {
      invocation =
          locale.isEmpty() ? invocation.without("LC_ALL") : invocation.with("LC_ALL", locale);
    }
    return new Build(invocation, Advice.COMMAND);
  }
}
