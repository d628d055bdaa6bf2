package gooseberry.internal.export.programs;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.TestlibVerdict;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The problem package's output validator, called as: input answer feedback_dir &lt; output. */
public final class OutputValidator {
  private OutputValidator() {}

  /** Exits 42 to accept, 43 to reject, and 1 if the judge's own files are at fault. */
  public static void main(String[] args) {
    if (args.length < 3) {
      System.err.println("usage: run INPUT ANSWER FEEDBACK_DIR < OUTPUT");
      System.exit(1);
    }
    try (InputStream input = Files.newInputStream(Path.of(args[0]));
        InputStream answer = Files.newInputStream(Path.of(args[1]))) {
      TestlibVerdict verdict = new Checker(System.in, answer).check(input);
      Files.writeString(Path.of(args[2], "judgemessage.txt"), verdict.line() + "\n");
      System.exit(verdict.ok() ? 42 : verdict.kind() == TestlibVerdict.Kind.FAIL ? 1 : 43);
    } catch (IOException e) {
      System.err.println("cannot use the judge's files: " + e);
      System.exit(1);
    }
  }
}
