package gooseberry.internal.judge;

/** A source file that its compiler refused. */
public final class CompileException extends Exception {
  private static final long serialVersionUID = 1;

  /** What the compiler said. */
  public final String log;

  CompileException(String log) {
    super(log);
    this.log = log;
  }
}
