package gooseberry.internal.cli;

import java.nio.charset.Charset;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Restores the letters that Java on Windows turns into ? in its arguments: all that the system's
 * code page lacks. The environment keeps them, so gooseberry.cmd puts the command line there too.
 */
final class WindowsArguments {
  /** A word runs to the next blank outside quotes, as in {@code --save="my test.in"}. */
  private static final String WORD = "(?:\"[^\"]*\"?|[^\\s\"]+)+";

  private WindowsArguments() {}

  static String[] restore(String[] args) {
    String line = System.getenv("GOOSEBERRY_ARGUMENTS");
    Charset codePage = Charset.forName(System.getProperty("sun.jnu.encoding"));
    if (line == null || codePage.newEncoder().canEncode(line)) {
      return args;
    }
    Stream<MatchResult> words = Pattern.compile(WORD).matcher(line).results();
    return words.map(word -> word.group().replace("\"", "")).toArray(String[]::new);
  }
}
