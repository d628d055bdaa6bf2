package gooseberry.internal.text;

import java.io.IOException;

/** Text that breaks its format. The message names the place and the cause, for the user to read. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  private final String message;

  public BadInputException(String message) {
    super(message);
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
