package gooseberry.internal.cli;

import gooseberry.internal.check.Verdict;
import gooseberry.internal.text.Quotes;
import java.io.File;
import java.io.IOException;

/** The entry point. A plain solve goes straight to work; picocli is loaded for everything else. */
public final class Main {
  private static final int TESTLIB_FAILURE = 3;

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    int code = failureCode(args);
    try {
      code = run(args, Streams.standard());
    } finally {
      // Even the report of a failure can fail, and the JVM's own code for that is a verdict.
      // A return is quicker than System.exit, which on recent JDKs first loads a logger.
      if (code != 0) {
        System.exit(code);
      }
    }
  }

  static int run(String[] args, Streams streams) {
    try {
      return dispatch(args, streams);
    } catch (IOException | RuntimeException | Error e) {
      if (Failure.isClosedPipe(e)) {
        return Failure.CLOSED_PIPE;
      }
      int code = failureCode(args);
      if (code == TESTLIB_FAILURE) {
        streams.err().println(Quotes.tame(Verdict.fail(Failure.describe(e)).line()));
      } else {
        streams.note(Failure.describe(e));
      }
      return code;
    }
  }

  private static int dispatch(String[] args, Streams streams) throws IOException {
    for (String arg : args) {
      if (!canSpell(arg)) {
        throw Failure.spelling("the argument " + arg);
      }
    }
    int skipped = args.length > 0 && args[0].equals("solve") ? 1 : 0;
    if (args.length == skipped) {
      return Solve.run(Streams.STANDARD_INPUT, streams);
    }
    if (args.length == skipped + 1 && isFile(args[skipped])) {
      if (skipped == 0 && isMistypedCommand(args[0])) {
        streams.note(args[0] + ": no such file or command; see gooseberry --help");
        return 1;
      }
      return Solve.run(args[skipped], streams);
    }
    return Commands.execute(args, streams);
  }

  /**
   * Returns whether a name came whole from the system. Java puts U+FFFD for the bytes that its
   * locale cannot decode, and the name then stands for another file.
   */
  static boolean canSpell(String name) {
    return name.indexOf('\uFFFD') < 0;
  }

  /** Returns the command's code for a failure of our own. Its other codes are verdicts. */
  private static int failureCode(String[] args) {
    return switch (args.length == 0 ? "solve" : args[0]) {
      case "check", "validate" -> TESTLIB_FAILURE;
      case "judge" -> 2;
      default -> 1;
    };
  }

  private static boolean isMistypedCommand(String arg) {
    return !new File(arg).exists() && arg.matches("[a-z]+");
  }

  private static boolean isFile(String arg) {
    return switch (arg) {
      case "solve",
          "explain",
          "check",
          "validate",
          "generate",
          "judge",
          "submission",
          "package",
          "help" ->
          false;
      default -> !arg.startsWith("-");
    };
  }
}
