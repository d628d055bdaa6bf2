package gooseberry.internal.judge.grade;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the cause of a failure in what the program or its runtime printed. */
public final class Diagnosis {
  private static final int SHOWN = 200;

  /** The exception's line, and then the first frame outside the JDK's modules. */
  private static final String JAVA_TRACE = "(.+)(?:\\R(?:\\tat .*/.*\\R)*+\\tat .*\\((.+)\\))?";

  private static final String PYTHON_LIBRARY = "(?:<|.*/lib/py|.*\\\\Lib\\\\)";

  /** The innermost frame outside Python's library, all below it, and then the exception's line. */
  private static final String PYTHON_TRACE =
      "^  File \"(?!%1$s)(.*)\", line (\\d+).*\\R(?:(?:  File \"%1$s|    |  \\[).*\\R)*+(\\w.*)"
          .formatted(PYTHON_LIBRARY);

  private static final List<Form> SANITIZERS =
      List.of(
          new Form("SUMMARY: ", "SUMMARY: (\\w+Sanitizer: (?!undefined-behavior).*)", "%s"),
          new Form(": runtime error: ", "^(.+?): runtime error: (.*)", "%2$s (%1$s)"));

  /** Where several match, the first is the most telling. */
  private static final List<Form> EXCEPTIONS =
      List.of(
          new Form("Caused by: ", "^Caused by: " + JAVA_TRACE, "%s (%s)"),
          new Form("in thread \"", "Exception in thread \".*?\" " + JAVA_TRACE, "%s (%s)"),
          new Form("thrown from the", "^Exception: (\\S+) thrown from the", "%s"),
          new Form("Terminating due to", "^Terminating due to (.*)", "%s"),
          new Form("\tat ", "^(?=[\\w.$]+(?::.*)?\\R\\tat )" + JAVA_TRACE, "%s (%s)"),
          new Form("Traceback (", PYTHON_TRACE, "%3$s (%1$s:%2$s)"),
          new Form("terminate called", "instance of '(.+)'(?:\\R +what\\(\\): +(.*))?", "%s (%s)"),
          new Form("uncaught exception", "uncaught exception of type (.+)", "%s"),
          new Form("' failed", "(?<!\\S)(\\S+:\\d+): .*(Assertion .*' failed)", "%2$s (%1$s)"),
          new Form("In function:", "^Error: (.*)(?:\\R(.+))?", "%s%s"),
          new Form("Assertion failed", "^(Assertion failed: .*)", "%s"));

  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          "[\\w.]*MemoryError\\b(?!.*native thread)|std::bad_alloc"
              + "|AddressSanitizer: (out-of-memory|allocation-size-too-big)");

  /** To glibc, %I64d is an int padded to 64 columns. A Mac prints the letters. */
  private static final Pattern WINDOWS_FORMAT =
      Pattern.compile("(?= {50})[-\\d ]{63}\\d(?!\\d)|I64[du]");

  private Diagnosis() {}

  /** Returns the exception, failed assertion or sanitizer's report, in one line. */
  static Optional<String> cause(String errors) {
    return find(EXCEPTIONS, errors).or(() -> sanitizerReport(errors));
  }

  /** Returns what a sanitizer found, which need not have ended the run. */
  public static Optional<String> sanitizerReport(String errors) {
    return find(SANITIZERS, errors);
  }

  static boolean isOutOfMemory(String cause) {
    return OUT_OF_MEMORY.matcher(cause).lookingAt();
  }

  static boolean hasWindowsFormat(String output) {
    return WINDOWS_FORMAT.matcher(output).lookingAt();
  }

  /** Java and Python both say this of a thread that an exception ends, and then exit with 0. */
  static boolean threadDied(String errors) {
    return errors.contains("Exception in thread ");
  }

  private static Optional<String> find(List<Form> forms, String errors) {
    return forms.stream()
        .flatMap(form -> form.find(errors).stream())
        .findFirst()
        .map(cause -> cause.length() > SHOWN ? cause.substring(0, SHOWN) + " ..." : cause);
  }

  /**
   * One runtime's way to report.
   *
   * @param sign text that the report holds, which spares most searches through debugging output
   * @param wording a format that makes the cause from the pattern's groups
   */
  private record Form(String sign, String pattern, String wording) {
    /** Returns the last report of this form: earlier ones were survived, or led to it. */
    Optional<String> find(String errors) {
      if (!errors.contains(sign)) {
        return Optional.empty();
      }
      return Pattern.compile(pattern, Pattern.MULTILINE)
          .matcher(errors)
          .results()
          .reduce((earlier, later) -> later)
          .map(this::word);
    }

    private String word(MatchResult report) {
      Object[] groups = new Object[report.groupCount()];
      Arrays.setAll(groups, i -> Objects.toString(report.group(i + 1), ""));
      return wording.formatted(groups).replaceFirst(" \\(\\)$", "");
    }
  }
}
