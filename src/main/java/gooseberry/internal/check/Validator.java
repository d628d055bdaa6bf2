package gooseberry.internal.check;

import gooseberry.internal.problem.Limits;
import gooseberry.internal.text.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Holds an input to the contest's limits and to its format, byte for byte. */
public final class Validator {
  /** How many bytes are enough to tell the encoding. */
  private static final int HEAD = 8;

  private final StrictScanner scanner;
  private final Overview overview;
  private int caseNumber;

  private Validator(InputStream input, Overview overview) {
    scanner = new StrictScanner(input);
    this.overview = overview;
  }

  /** Returns OK, or a FAIL with the first fault and its line. */
  public static TestlibVerdict validate(InputStream input) throws IOException {
    return validate(input, new Overview());
  }

  /** Validates, and adds every number read to the overview. */
  public static TestlibVerdict validate(InputStream input, Overview overview) throws IOException {
    try {
      new Validator(requireNoOtherEncoding(input), overview).readAll();
      return new TestlibVerdict(TestlibVerdict.Kind.OK, "valid");
    } catch (BadInputException e) {
      return TestlibVerdict.fail(String.valueOf(e.getMessage()));
    }
  }

  /** Names an encoding that an editor hides, or returns the input whole. */
  private static InputStream requireNoOtherEncoding(InputStream input) throws IOException {
    // On JDK 17, a FileInputStream's readNBytes(int) seeks, which fails on a pipe.
    byte[] buffer = new byte[HEAD];
    byte[] head = Arrays.copyOf(buffer, input.readNBytes(buffer, 0, HEAD));
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
      Charset encoding = Charset.forName(name);
      byte[] mark = "\uFEFF".getBytes(encoding);
      boolean marked = Arrays.equals(mark, Arrays.copyOf(head, Math.min(head.length, mark.length)));
      if (marked || (!name.equals("UTF-8") && new String(head, encoding).matches("[\\s!-~]+"))) {
        String found = encoding + (marked ? " text with a byte-order mark (BOM)" : " text");
        String expected = "plain ASCII, so save the file as UTF-8 without a BOM";
        throw new BadInputException("line 1: found " + found + "; expected " + expected);
      }
    }
    // A terminal signals its end only once, so an input that has ended is not read again.
    InputStream start = new ByteArrayInputStream(head);
    return head.length < HEAD ? start : new SequenceInputStream(start, input);
  }

  private void readAll() throws IOException {
    int cases = number("t", 0, 1, Limits.CONTEST_CASES);
    expect('\n');
    int allDays = 0;
    for (caseNumber = 1; caseNumber <= cases; caseNumber++) {
      int days = number("n", 0, 1, Limits.CONTEST_DAYS);
      allDays += days;
      if (allDays > Limits.CONTEST_DAYS) {
        throw fault(
            "n brings the sum of n to " + allDays + "; expected at most " + Limits.CONTEST_DAYS);
      }
      expect(' ');
      int window = number("m", 0, 1, days);
      expect('\n');
      row("a", days, window, days);
      row("b", days, 1, Limits.HAPPINESS);
    }
    caseNumber = 0;
    expect(StrictScanner.END);
  }

  private void row(String name, int days, int min, int max) throws IOException {
    for (int day = 1; day <= days; day++) {
      number(name, day, min, max);
      expect(day < days ? ' ' : '\n');
    }
  }

  private int number(String name, int day, int min, int max) throws IOException {
    OptionalLong number = scanner.number();
    if (number.isEmpty() || number.getAsLong() < min || number.getAsLong() > max) {
      String what = day == 0 ? name : name + "_" + day;
      throw unexpected(what + ", a plain integer from " + min + " to " + max);
    }
    int value = (int) number.getAsLong();
    overview.add(name, value, min, max);
    return value;
  }

  private void expect(int wanted) throws IOException {
    if (scanner.peek() != wanted) {
      scanner.number();
      String expected =
          switch (wanted) {
            case ' ' -> "a space and one more number";
            case '\n' -> "the end of the line (LF)";
            default -> "the end of the file";
          };
      throw unexpected(expected);
    }
    if (wanted != StrictScanner.END) {
      scanner.skip();
    }
  }

  private BadInputException unexpected(String expected) throws IOException {
    return fault("found " + scanner.found() + "; expected " + expected);
  }

  private BadInputException fault(String message) {
    return new BadInputException(BadInputException.place(caseNumber, scanner.line()) + message);
  }
}
