package gooseberry.internal.standalone;

import gooseberry.internal.check.Validator;
import gooseberry.internal.check.Verdict;
import java.io.IOException;

/** The problem package's input validator. */
public final class InputValidator {
  private InputValidator() {}

  /** Exits 42 if standard input is a valid test, and 43 if not. */
  public static void main(String[] args) throws IOException {
    Verdict verdict = Validator.validate(System.in);
    if (!verdict.ok()) {
      System.err.println(verdict.reason());
    }
    System.exit(verdict.ok() ? 42 : 43);
  }
}
