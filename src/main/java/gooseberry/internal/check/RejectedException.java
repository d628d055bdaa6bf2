package gooseberry.internal.check;

/** An answer that cannot be right, and why. */
public final class RejectedException extends Exception {
  private static final long serialVersionUID = 1;

  public final TestlibVerdict.Kind kind;
  public final String reason;

  RejectedException(TestlibVerdict.Kind kind, String reason) {
    // A judged run may have thousands of these, and none needs a stack trace.
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }
}
