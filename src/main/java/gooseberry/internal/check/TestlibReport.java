package gooseberry.internal.check;

import gooseberry.internal.text.Quotes;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The two forms of a testlib checker's report file. */
public final class TestlibReport {
  /** Matches "10 cases, all optimal", or "case 1: the number of purchases is 9; ...". */
  private static final Pattern OWN_PLAIN =
      Pattern.compile("\\d+ cases?, (all )?optimal|(case \\d+|input file|checker): [^\\n]*");

  /** Matches {@code <?xml ...?><result outcome = "fail">a.in: no such file</result>}. */
  private static final Pattern ANY_XML =
      Pattern.compile("<\\?xml [^>]*>\\s*<result outcome ?=[^<]*</result>\\s*");

  private TestlibReport() {}

  /** Returns the message alone, always in words that {@link #isReport} knows again. */
  public static String plain(TestlibVerdict verdict) {
    String message = message(verdict);
    return OWN_PLAIN.matcher(message).matches() ? message : "checker: " + message;
  }

  /** Returns what -appes asks for. It declares testlib's encoding, and keeps to its ASCII half. */
  public static String xml(TestlibVerdict verdict) {
    Stream<String> symbols = message(verdict).codePoints().mapToObj(TestlibReport::escape);
    String start = "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"";
    return start
        + verdict.kind().outcome
        + symbols.collect(Collectors.joining("", "\">", "</result>\n"));
  }

  /**
   * Returns whether a text is surely a report. Another checker's plain one cannot be told from a
   * user's note.
   */
  public static boolean isReport(String text) {
    return OWN_PLAIN.matcher(text).matches() || ANY_XML.matcher(text).matches();
  }

  private static String message(TestlibVerdict verdict) {
    return Quotes.tame(verdict.reason()).replaceAll("\\p{Cntrl}", ".");
  }

  private static String escape(int symbol) {
    if (symbol == 0xFFFE || symbol == 0xFFFF || Character.getType(symbol) == Character.SURROGATE) {
      return "."; // XML bars these.
    }
    return switch (symbol) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> symbol <= '~' ? Character.toString(symbol) : "&#" + symbol + ";";
    };
  }
}
