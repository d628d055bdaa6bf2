package gooseberry.internal.judge.grade;

import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds what ended a run, or one of its threads, in what its runtime printed on standard error. An
 * exception that the program caught and printed by itself is no such thing.
 */
public final class Diagnosis {
  private static final int LONGEST_CAUSE = 200;

  // "\tat java.base/java.util.ArrayDeque.pop(ArrayDeque.java:594)"
  private static final String JDK_FRAME = "\\tat [^(\\n]*/.*\\R";

  // "\tat Main.solve(Main.java:46)"; the group is the place.
  private static final String USERS_JAVA_FRAME = "\\tat [^(\\n]*\\((.+)\\)";

  /** An exception's line, and then its first frame outside the JDK, if it has one. */
  private static final String JAVA_EXCEPTION =
      "(.+)(?:\\R(?:" + JDK_FRAME + ")*+" + USERS_JAVA_FRAME + ")?";

  /** A line of a stack trace and its frames, as long as a "Caused by: " follows. */
  private static final String JAVA_WRAPPER = ".+\\R(?:\\t.*\\R)*+Caused by: ";

  // <string>, /usr/lib/python3.11/random.py or C:\Python\Lib\random.py
  private static final String PYTHON_LIBRARY = "(?:<|.*/lib/(?:python|pypy)|.*\\\\[Ll]ib\\\\)";

  // '  File "a.py", line 46, in solve'; the groups are the file and the line.
  private static final String USERS_PYTHON_FRAME =
      "^  File \"(?!" + PYTHON_LIBRARY + ")(.*)\", line (\\d+).*\\R";

  // A frame of the library, a line of code, or "  [Previous line repeated 996 more times]"
  private static final String OTHER_PYTHON_LINE =
      "(?:  File \"" + PYTHON_LIBRARY + "|    |  \\[).*\\R";

  /** The innermost frame outside the library, all below it, and then the exception's line. */
  private static final String PYTHON_EXCEPTION =
      USERS_PYTHON_FRAME + "(?:" + OTHER_PYTHON_LINE + ")*+(\\w.*)";

  /** How runtimes report an exception that ends a thread. The process may go on. */
  private static final List<Form> THREAD_ENDINGS =
      List.of(
          // Exception in thread "main" java.lang.ArithmeticException: / by zero
          new Form(
              "Exception in thread \"",
              "Exception in thread \".*?\" (?:" + JAVA_WRAPPER + ")*+" + JAVA_EXCEPTION,
              report -> withDetail(report.group(1), report, 2)),
          // Exception: java.lang.OutOfMemoryError thrown from the UncaughtExceptionHandler
          new Form("thrown from the", "^Exception: (\\S+) thrown from the", Diagnosis::firstGroup),
          // Exception in thread Thread-1 (solve):
          new Form(
              "Exception in thread ",
              "Exception in thread .*:\\RTraceback (?s:.*?)" + PYTHON_EXCEPTION,
              Diagnosis::pythonException));

  // Traceback (most recent call last):
  private static final Form PYTHON_EXIT =
      new Form("Traceback (", PYTHON_EXCEPTION, Diagnosis::pythonException);

  /** How runtimes report what ends a whole process. Where several match, the first tells most. */
  private static final List<Form> PROCESS_ENDINGS =
      List.of(
          // Terminating due to java.lang.OutOfMemoryError: Java heap space
          new Form("Terminating due to", "^Terminating due to (.*)", Diagnosis::firstGroup),
          // terminate called after throwing an instance of 'std::out_of_range'
          //   what():  vector::_M_range_check
          new Form(
              "terminate called",
              "instance of '(.+)'(?:\\R +what\\(\\): +(.*))?",
              report -> withDetail(report.group(1), report, 2)),
          // libc++abi: terminating due to uncaught exception of type std::bad_alloc
          new Form("uncaught exception", "uncaught exception of type (.+)", Diagnosis::firstGroup),
          // solution: my sol.cpp:106: int main(): Assertion `k > 0' failed.
          new Form(
              "' failed",
              "(?:^|: )((?:\\w:)?[^:\\n]+:\\d+): .*(Assertion .*' failed)",
              report -> withDetail(report.group(2), report, 1)),
          // Assertion failed: k > 0, file a.cpp, line 106
          new Form("Assertion failed", "^(Assertion failed: .*)", Diagnosis::firstGroup),
          // Error: attempt to subscript container with out-of-bounds index 2, but
          // container only holds 2 elements.
          new Form(
              "In function:",
              "^Error: (.*(?:\\R.+)?)",
              report -> report.group(1).replaceAll("\\R", "")));

  /** The causes that mean a lack of memory. A JVM words its lack of threads in the same way. */
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          String.join(
              "|",
              "[\\w.]*MemoryError\\b(?!.*native thread)",
              "std::bad_alloc",
              "AddressSanitizer: (out-of-memory|allocation-size-too-big)"));

  private Diagnosis() {}

  /** Returns what ended a run or one of its threads, in one line. */
  static Optional<String> fatalError(Execution run) {
    Optional<String> cause = Optional.empty();
    if (run.ending().isExit(1)) {
      cause = PYTHON_EXIT.find(run.errors());
    }
    if (run.ending().verdict() == Verdict.RUNTIME_ERROR) {
      cause = cause.or(() -> find(PROCESS_ENDINGS, run.errors()));
      cause = cause.or(() -> lastReport(run.errors(), SanitizerReport::isFatal));
    }
    return cause.or(() -> find(THREAD_ENDINGS, run.errors()));
  }

  /** Returns what a sanitizer found, which need not have ended the run. */
  public static Optional<String> sanitizerReport(String errors) {
    return lastReport(errors, any -> true);
  }

  static boolean isOutOfMemory(String cause) {
    return OUT_OF_MEMORY.matcher(cause).lookingAt();
  }

  private static Optional<String> find(List<Form> forms, String errors) {
    return forms.stream().flatMap(form -> form.find(errors).stream()).findFirst();
  }

  private static Optional<String> lastReport(String errors, Predicate<SanitizerReport> kind) {
    Stream<SanitizerReport> reports = SanitizerReport.in(errors).stream().filter(kind);
    return reports.reduce((earlier, later) -> later).map(report -> shortened(report.headline()));
  }

  private static String shortened(String cause) {
    return cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + " ..." : cause;
  }

  private static String firstGroup(MatchResult report) {
    return report.group(1);
  }

  private static String pythonException(MatchResult report) {
    String file = report.group(1);
    String line = report.group(2);
    String exception = report.group(3);
    return exception + " (" + file + ":" + line + ")";
  }

  /** Returns a cause, followed in brackets by a group of the report if that adds anything. */
  private static String withDetail(String cause, MatchResult report, int group) {
    String detail = report.group(group);
    return detail == null || detail.equals(cause) ? cause : cause + " (" + detail + ")";
  }

  /**
   * One runtime's way to report.
   *
   * @param sign text that the report holds, which spares most searches through debugging output
   * @param wording makes the cause from the pattern's groups
   */
  private record Form(String sign, String pattern, Function<MatchResult, String> wording) {
    /** Returns the last report of this form: earlier ones were survived, or led to it. */
    Optional<String> find(String errors) {
      if (!errors.contains(sign)) {
        return Optional.empty();
      }
      Stream<MatchResult> reports =
          Pattern.compile(pattern, Pattern.MULTILINE).matcher(errors).results();
      return reports.reduce((earlier, later) -> later).map(wording).map(Diagnosis::shortened);
    }
  }
}
