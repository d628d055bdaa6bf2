package gooseberry.internal.text;

import java.io.IOException;

/** Text that breaks its format. The message names the place and the cause, for the user to read. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  /** Returns the words that open a message. Case 0 is what lies outside all cases. */
  public static String place(long caseNumber, long line) {
    return (caseNumber == 0 ? "" : "case " + caseNumber + ", ") + "line " + line + ": ";
  }
}
