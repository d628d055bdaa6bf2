package gooseberry.internal.cli;

import java.io.File;

/** The entry point. A plain solve goes straight to work; picocli is loaded for everything else. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    int code = run(args, Streams.standard());
    // A return is quicker than System.exit, which on recent JDKs first loads a logger.
    if (code != 0) {
      System.exit(code);
    }
  }

  static int run(String[] args, Streams streams) {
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
