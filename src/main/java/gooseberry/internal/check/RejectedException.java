package gooseberry.internal.check;

/** An answer that cannot be right, and why. */
public final class RejectedException extends Exception {
  private static final long serialVersionUID = 1;

  public final Verdict.Kind kind;
  public final String reason;

  RejectedException(Verdict.Kind kind, String reason) {
    super(reason);
    this.kind = kind;
    this.reason = reason;
  }
}
