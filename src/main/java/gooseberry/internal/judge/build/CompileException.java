package gooseberry.internal.judge.build;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A source file that its compiler refused. */
public final class CompileException extends Exception {
  private static final long serialVersionUID = 1;

  private static final int SHORT_LOG = 16;
  private static final int LINES_FROM_ERROR = 8;
  private static final Pattern ERROR =
      Pattern.compile("^\\S.*(?:\\berror: |undefined reference|multiple definition)|^error: ");

  /** What the compiler said; of a long log, the first error and the user's line that led to it. */
  public final String log;

  CompileException(String log, Source source) {
    super(source.name() + " does not compile");
    this.log = excerpt(log.lines().toList(), source);
  }

  private static String excerpt(List<String> log, Source source) {
    int error =
        IntStream.range(0, log.size())
            .filter(i -> ERROR.matcher(log.get(i)).find())
            .findFirst()
            .orElse(-1);
    if (error < 0 || log.size() <= SHORT_LOG) {
      return String.join("\n", log);
    }
    List<String> shown = log.subList(error, Math.min(log.size(), error + LINES_FROM_ERROR));
    List<String> lines = new ArrayList<>(origin(log, error, source));
    lines.addAll(shown);
    lines.add("... the first error only, from a log of " + log.size() + " lines");
    return String.join("\n", lines);
  }

  /**
   * Returns the user's line behind an error that lies in a header. GCC names that line before the
   * error, and Clang after it.
   */
  private static List<String> origin(List<String> log, int error, Source source) {
    if (log.get(error).startsWith(source.name() + ":")) {
      return List.of();
    }
    String place = Pattern.quote(source.name()) + ":(\\d{1,9}):";
    Pattern before = Pattern.compile(place + "(?:\\d+:)?+ +(?:required|in |recursively)");
    Pattern after = Pattern.compile(place);
    for (int step = 1; step < log.size(); step++) {
      int index = step <= error ? error - step : step;
      Matcher mention = (index < error ? before : after).matcher(log.get(index));
      if (mention.lookingAt()) {
        int number = Integer.parseInt(mention.group(1));
        String code = source.text().lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
        return List.of(log.get(index), "%5d | %s".formatted(number, code));
      }
    }
    return List.of();
  }
}
