package gooseberry.internal.cli;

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
      return Solve.run(args[skipped], streams);
    }
    return Commands.execute(args, streams);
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
