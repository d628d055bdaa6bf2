package gooseberry.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.check.Validator;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/** Jazzer's target: any bytes, as an input or as an output, give a result or a clear error. */
public final class ReaderFuzzer {
  private static final String INPUT = "2/2 1/1 1/4 7/3 2/2 2 3/2 5 3/";

  private ReaderFuzzer() {}

  /** Throws if a reader misbehaves on the bytes. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String whole = read(bytes, 1 << 10);
    // Small chunks may refuse more, since no word may be longer than one.
    String inPieces = read(bytes, 96);
    if (!inPieces.startsWith("!") && !inPieces.equals(whole)) {
      throw new AssertionError("the cuts change the reading: " + whole + " against " + inPieces);
    }
    TestlibVerdict validity = Validator.validate(new ByteArrayInputStream(bytes));
    if (validity.ok() && !whole.equals(new String(bytes, UTF_8))) {
      throw new AssertionError("a valid input was read as " + whole);
    }
    TestlibVerdict verdict =
        new Checker(new ByteArrayInputStream(bytes), null).check(Inputs.stream(INPUT));
    if (verdict.kind() == TestlibVerdict.Kind.FAIL) {
      throw new AssertionError("an output made the checker fail: " + verdict);
    }
    requirePrintable(validity.line());
    requirePrintable(verdict.line());
  }

  /** Returns the input in its clean form, or "!" if it is refused. */
  private static String read(byte[] bytes, int chunk) throws IOException {
    try {
      List<Case> cases =
          Inputs.readAll(new CaseReader(new ByteArrayInputStream(bytes), chunk, Integer.MAX_VALUE));
      for (Case season : cases) {
        if (Search.solve(season).joy != Oracle.byPairs(season)) {
          throw new AssertionError("a wrong joy");
        }
      }
      return Inputs.text(cases);
    } catch (BadInputException e) {
      requirePrintable(e.getMessage());
      if (!e.getMessage().matches("(case \\d+, )?line \\d+: found .+; expected .+")) {
        throw new AssertionError("an unclear error", e);
      }
      return "!";
    }
  }

  private static void requirePrintable(String message) {
    if (!message.matches("[^\\p{Cc}\\p{Cf}]{1,400}")) {
      throw new AssertionError("an unprintable message: " + message);
    }
  }
}
