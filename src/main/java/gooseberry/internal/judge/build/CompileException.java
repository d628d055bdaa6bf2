package gooseberry.internal.judge.build;

/** A source file that its compiler refused. */
public final class CompileException extends Exception {
  private static final long serialVersionUID = 1;

  /** What the compiler said, or the part of it that is worth reading. */
  public final String log;

  CompileException(String log, Source source) {
    super(source.name() + " does not compile");
    this.log = log;
  }
}
