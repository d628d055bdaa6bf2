package gooseberry.internal.judge.build;

import gooseberry.internal.judge.run.Invocation;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Joins our JVM options with those in the user's environment, so that the user's win and no JVM
 * writes on standard output.
 */
record JvmOptions(Map<String, String> environment) {
  /** The stack that Codeforces is reported to give Java. */
  static final String STACK = "-Xss64M";

  /** Every JVM reads this variable. */
  private static final String TOOL_OPTIONS = "JAVA_TOOL_OPTIONS";

  /** The command {@code java} reads this one, so it alone can size the main thread's stack. */
  private static final String LAUNCHER_OPTIONS = "JDK_JAVA_OPTIONS";

  /** Every JVM reads this one after all other options. */
  private static final String LAST_OPTIONS = "_JAVA_OPTIONS";

  /**
   * A heap that fits the memory limit, and yields to any size that the user gives. Without it a JVM
   * sizes its heap by the machine, and passes the limit with garbage alone.
   */
  private static final String SMALL_HEAP = "-XX:ErgoHeapSizeLimit=400m";

  /**
   * The locale of Codeforces, since under others %d prints other digits. It is reported to set
   * user.region, which means the same but would not yield to the user's user.country.
   */
  private static final String LOCALE = "-Duser.language=en -Duser.country=US";

  /** Options that send a JVM's own messages to standard error. */
  private static final String QUIET =
      "-XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr";

  /** The rest of an option, which may hold a space between quotes. */
  private static final String REST = "(\"[^\"]*\"|'[^']*'|\\S)*+";

  /** An option that asks for a log: -verbose:gc, -XX:+PrintGCDetails or -Xlog:gc:file="a b". */
  private static final String LOUD = "(?<!\\S)(-verbose|-XX:\\+PrintGC|-Xlog)" + REST;

  /** Options that let garbage fill the heap: -Xms2g, -XX:+UseG1GC, or a file as in @options. */
  private static final Pattern LAZY =
      Pattern.compile("(?<!\\S)[\"']?(-Xm[sn]|-XX:(\\+Use\\w+GC|Initial|\\w*NewSize)|@)");

  /** Returns all the user's options in one line, in the order in which a JVM applies them. */
  String users() {
    return Stream.of(TOOL_OPTIONS, LAUNCHER_OPTIONS, LAST_OPTIONS)
        .map(name -> valueOf(name).replaceAll("\\R", " "))
        .collect(Collectors.joining(" "))
        .strip();
  }

  /** Returns whether the memory that a JVM holds may be far more than its program needs. */
  boolean allowGarbage() {
    return LAZY.matcher(users()).find();
  }

  /** Returns a run of {@code java} with our flags, and then the user's. */
  Invocation forSolution(Invocation java, List<String> flags) {
    String all = String.join(" ", String.join(" ", flags), LOCALE, users(), QUIET);
    return withoutUsers(java).with(LAUNCHER_OPTIONS, all);
  }

  /** Returns a command in which any JVM gets a heap, a stack and a locale that suit the contest. */
  Invocation forAnyJvmIn(Invocation command) {
    boolean usersStack = users().contains("-Xss") || users().contains("ThreadStackSize");
    String stack = usersStack ? "" : STACK;
    Invocation tuned =
        withoutUsers(command)
            .with(TOOL_OPTIONS, String.join(" ", SMALL_HEAP, LOCALE, valueOf(TOOL_OPTIONS)))
            .with(LAUNCHER_OPTIONS, String.join(" ", stack, valueOf(LAUNCHER_OPTIONS), QUIET));
    String last = valueOf(LAST_OPTIONS);
    return last.isBlank() ? tuned : tuned.with(LAST_OPTIONS, last);
  }

  static Invocation withoutUsers(Invocation java) {
    return java.without(TOOL_OPTIONS).without(LAUNCHER_OPTIONS).without(LAST_OPTIONS);
  }

  /** Returns the options in a variable, less those whose log would land among the answers. */
  private String valueOf(String variable) {
    return environment.getOrDefault(variable, "").replaceAll(LOUD, "");
  }
}
