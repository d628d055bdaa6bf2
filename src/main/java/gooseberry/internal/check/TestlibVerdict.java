package gooseberry.internal.check;

/** What the checker or the validator found, and in which case if one is at fault. */
public record TestlibVerdict(Kind kind, String reason) {
  /** testlib's outcomes. */
  public enum Kind {
    OK(0, "ok", "accepted"),
    WRONG_ANSWER(1, "wrong answer", "wrong-answer"),
    WRONG_FORMAT(2, "wrong output format", "presentation-error"),
    FAIL(3, "FAIL", "fail");

    public final int exitCode;
    private final String prefix;

    /** The name in an XML report. */
    final String outcome;

    Kind(int exitCode, String prefix, String outcome) {
      this.exitCode = exitCode;
      this.prefix = prefix;
      this.outcome = outcome;
    }
  }

  public static TestlibVerdict fail(String message) {
    return new TestlibVerdict(Kind.FAIL, message);
  }

  public boolean ok() {
    return kind == Kind.OK;
  }

  /** Returns the line that testlib would print. */
  public String line() {
    return kind.prefix + " " + reason;
  }
}
