package gooseberry.internal.judge.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a compiler printed about a source that it refused. */
final class CompilerLog {
  /** Orders logs by how far the compiler got before its first error, then by fewer errors. */
  static final Comparator<CompilerLog> BY_PROGRESS =
      Comparator.comparingInt(CompilerLog::firstErrorLine)
          .thenComparingInt(log -> -log.errors.size());

  private static final int SHORT_LOG = 16;
  private static final int LINES_FROM_ERROR = 8;

  // a.cpp:3:7: error: 'x' was not declared in this scope
  private static final String COMPILER_ERROR = "(?:\\S.*)?\\berror: .*";

  // a.cpp:(.text+0x9): undefined reference to `solve()'
  private static final String LINKER_ERROR = "\\S.*(?:undefined reference|multiple definition).*";

  private static final Pattern ERROR = Pattern.compile(COMPILER_ERROR + "|" + LINKER_ERROR);

  // a.cpp:3:23:   required from here
  private static final Pattern LEADS_TO_ERROR =
      Pattern.compile(":\\d+: +(?:required|in |recursively)");

  private final List<String> lines;
  private final Source source;

  /** The start of a line about the user's file; the group is the line's number there. */
  private final Pattern place;

  /** The indexes of the lines that report an error. */
  private final List<Integer> errors = new ArrayList<>();

  CompilerLog(String text, Source source) {
    this.source = source;
    lines = text.lines().toList();
    place = Pattern.compile(Pattern.quote(source.name()) + ":(\\d{1,9}):");
    for (int index = 0; index < lines.size(); index++) {
      if (ERROR.matcher(lines.get(index)).matches()) {
        errors.add(index);
      }
    }
  }

  /** Returns a short log whole; of a long one, the first error and the user's line behind it. */
  String excerpt() {
    if (errors.isEmpty() || lines.size() <= SHORT_LOG) {
      return String.join("\n", lines);
    }
    int error = errors.get(0);
    List<String> shown = new ArrayList<>();
    Optional<String> origin = origin(error);
    if (origin.isPresent() && !isAboutSource(lines.get(error))) {
      int number = lineNumber(origin.get());
      shown.add(origin.get());
      // With %d, the digits would be the locale's.
      shown.add("%5s | %s".formatted(number, source.line(number)));
    }
    shown.addAll(lines.subList(error, Math.min(lines.size(), error + LINES_FROM_ERROR)));
    shown.add("... the first error only, from a log of " + lines.size() + " lines");
    return String.join("\n", shown);
  }

  /** Returns the user's line with the first error. Only the linker's errors have none. */
  private int firstErrorLine() {
    Optional<String> origin = errors.stream().findFirst().flatMap(this::origin);
    return origin.map(this::lineNumber).orElse(Integer.MAX_VALUE);
  }

  /**
   * Returns the line of the log that ties an error to the user's file. If the error lies in a
   * header, GCC prints that line before it, and Clang after it.
   */
  private Optional<String> origin(int error) {
    if (!isAboutSource(lines.get(error))) {
      for (int index = error - 1; index >= 0; index--) {
        String line = lines.get(index);
        if (isAboutSource(line) && LEADS_TO_ERROR.matcher(line).find()) {
          return Optional.of(line);
        }
      }
    }
    return lines.stream().skip(error).filter(this::isAboutSource).findFirst();
  }

  private boolean isAboutSource(String line) {
    return place.matcher(line).lookingAt();
  }

  private int lineNumber(String line) {
    Matcher mention = place.matcher(line);
    return mention.lookingAt() ? Integer.parseInt(mention.group(1)) : 0;
  }
}
