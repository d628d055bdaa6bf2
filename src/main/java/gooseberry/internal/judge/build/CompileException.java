package gooseberry.internal.judge.build;

/** A source file that its compiler refused. The message is what of its log is worth reading. */
public final class CompileException extends Exception {
  private static final long serialVersionUID = 1;

  /** The compiler's name and version, since a newer one may take the source; then any advice. */
  public final String compiler;

  CompileException(String log, String compiler) {
    super(log);
    this.compiler = compiler;
  }

  /** Returns this error with a sentence to follow the compiler's name. */
  CompileException adding(String sentence) {
    return new CompileException(String.valueOf(getMessage()), compiler + ". " + sentence);
  }
}
