package gooseberry.internal.export.programs;

import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.check.Validator;
import java.io.IOException;

/** The problem package's input validator. */
public final class InputValidator {
  private InputValidator() {}

  /** Exits 42 if standard input is a valid test, and 43 if not. */
  public static void main(String[] args) throws IOException {
    TestlibVerdict verdict = Validator.validate(System.in);
    if (!verdict.ok()) {
      System.err.println(verdict.reason());
    }
    System.exit(verdict.ok() ? 42 : 43);
  }
}
