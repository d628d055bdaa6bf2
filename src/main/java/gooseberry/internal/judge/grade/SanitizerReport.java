package gooseberry.internal.judge.grade;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One report of a sanitizer, on standard error.
 *
 * @param isFatal whether it ends the run; one of undefined behaviour does not
 * @param fault as in "heap-buffer-overflow" or "division by zero"
 * @param headline the fault and its place, in the sanitizer's words
 * @param text the whole report, with its stack
 */
record SanitizerReport(boolean isFatal, String fault, String headline, String text) {
  // a.cpp:43:9: runtime error: index 5 out of bounds for type 'int [5]'
  //     #0 0x55e0 in main a.cpp:43
  private static final String UNDEFINED = "^(.+?): runtime error: (.*)(?:\\R +#.*)*+";

  // ==71==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x602000000024, and so on, to
  // SUMMARY: AddressSanitizer: heap-buffer-overflow a.cpp:43 in main
  private static final String FATAL =
      "(?:ERROR: \\w+Sanitizer(?s:.*?))?SUMMARY: (\\w+Sanitizer: (?!undefined-behavior)(\\S+).*)";

  private static final Pattern REPORT = Pattern.compile(UNDEFINED + "|" + FATAL, Pattern.MULTILINE);

  /** Returns the reports in their order. A quick look first spares a search of debugging output. */
  static List<SanitizerReport> in(String errors) {
    if (!errors.contains(": runtime error: ") && !errors.contains("Sanitizer: ")) {
      return List.of();
    }
    return REPORT.matcher(errors).results().map(SanitizerReport::of).toList();
  }

  private static SanitizerReport of(MatchResult report) {
    if (report.group(1) == null) {
      return new SanitizerReport(true, report.group(4), report.group(3), report.group());
    }
    String headline = report.group(2) + " (" + report.group(1) + ")";
    return new SanitizerReport(false, report.group(2), headline, report.group());
  }
}
