package gooseberry.internal.cli;

import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.CaseReader;
import gooseberry.internal.text.NumberWriter;
import gooseberry.internal.text.Quotes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** The entry point. A plain solve goes straight to work; picocli is loaded for everything else. */
public final class Main {
  private static final int FAILURE = 1;
  static final int COULD_NOT_JUDGE = 2;
  private static final int TESTLIB_FAILURE = 3;
  private static final int INTERRUPTED = 130;
  private static final String COMMANDS =
      "solve explain check validate generate judge submission package help";

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    int code = failureCode(args);
    try {
      code = run(Shell.isCmdLauncher() ? WindowsArguments.restore(args) : args, Streams.standard());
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
    } catch (InterruptedException e) {
      return INTERRUPTED;
    } catch (IOException | RuntimeException | Error e) {
      return UserError.isClosedPipe(e)
          ? UserError.CLOSED_PIPE
          : fail(args, streams, UserError.describe(e));
    }
  }

  /** Reports an error in the command's own manner, and returns its code for that. */
  static int fail(String[] args, Streams streams, String message) {
    if (failureCode(args) == TESTLIB_FAILURE) {
      streams.err().println(Quotes.tame(TestlibVerdict.fail(message).line()));
    } else {
      streams.note(message);
    }
    return failureCode(args);
  }

  /**
   * Solves an input, and returns the exit code of success. This path loads no library and links no
   * lambda, since at the contest's size start-up is most of the time.
   */
  static int solve(String file, Streams streams) throws IOException {
    try (InputStream in = streams.open(file);
        CaseReader reader = new CaseReader(in)) {
      NumberWriter writer = new NumberWriter(streams.out);
      while (reader.hasNext()) {
        writer.answer(Search.solve(reader.next()));
      }
      streams.noteGuesses(reader);
      writer.flush();
      return 0;
    } catch (IOException e) {
      throw UserError.reading(file, e);
    }
  }

  private static int dispatch(String[] args, Streams streams)
      throws IOException, InterruptedException {
    for (String arg : args) {
      if (!canSpell(arg)) {
        throw UserError.spelling("the argument " + arg);
      }
    }
    boolean saysSolve = args.length > 0 && args[0].equals("solve");
    String[] rest = saysSolve ? Arrays.copyOfRange(args, 1, args.length) : args;
    if (rest.length == 0) {
      return solve(Streams.STANDARD_INPUT, streams);
    }
    if (rest.length > 1 || !isFile(rest[0])) {
      return Commands.execute(args, streams);
    }
    String file = rest[0];
    boolean mayBeMistypedCommand = !saysSolve && !new File(file).exists() && file.matches("[a-z]+");
    if (mayBeMistypedCommand) {
      return fail(
          args, streams, file + ": no such file or command; see " + Shell.gooseberry() + " --help");
    }
    return solve(file, streams);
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
      case "judge" -> COULD_NOT_JUDGE;
      default -> FAILURE;
    };
  }

  private static boolean isFile(String arg) {
    return !arg.startsWith("-") && !Arrays.asList(COMMANDS.split(" ", -1)).contains(arg);
  }
}
