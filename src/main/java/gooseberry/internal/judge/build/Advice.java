package gooseberry.internal.judge.build;

import java.util.Optional;

/**
 * What to tell the author of a solution that prints nothing or is too slow, by its language.
 *
 * @param ifSilent a question about the usual reason
 * @param ifSlow how to get more speed from the language, if there is a way
 */
public record Advice(String ifSilent, Optional<String> ifSlow) {
  static final Advice COMMAND =
      new Advice("is the output flushed, and does it go to standard output?");
  static final Advice CPP =
      new Advice("does it read standard input and write standard output, and not files?");
  static final Advice JAVA =
      new Advice(
          "is the writer flushed or closed, is it on System.out, and does no catch hide an exception?");
  static final Advice PYPY =
      new Advice(
          "is your main function called, and does it print to sys.stdout and not to a file?");
  static final Advice CPYTHON =
      new Advice(
          PYPY.ifSilent,
          Optional.of(
              "CPython can be too slow even with a fast method, so first install PyPy, and set the environment variable PYTHON to pypy3"));

  private Advice(String ifSilent) {
    this(ifSilent, Optional.empty());
  }
}
