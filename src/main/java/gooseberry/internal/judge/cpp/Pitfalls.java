package gooseberry.internal.judge.cpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Two mistakes that compile without a word, and that no sanitizer reports. */
public final class Pitfalls {
  /** The words of a type such as "unsigned long int". */
  private static final Pattern TYPE =
      Pattern.compile("(?:\\b(?:long|int|double|signed|unsigned|const|volatile)\\b\\s*)++");

  /** A directive, and the line break that ends any type in it. */
  private static final String DIRECTIVE = "(#.*)[\\r\\n]";

  private static final Pattern REDEFINED = Pattern.compile("#\\s*define\\s+long\\b");
  private static final Pattern LONG_FORMAT = Pattern.compile("(?<!%)%[-\\d]*l[diu]");

  private static final Pattern SYNC_OFF =
      Pattern.compile("\\bsync_with_stdio\\s*\\((?!\\s*(?:true|1)?\\s*\\))");

  /** For each of the C++ streams, the functions of C that use the same file. */
  private static final List<List<String>> RIVALS =
      List.of(
          List.of("cin", "f?scanf|getchar|f?getc|f?gets|fread"),
          List.of("cout", "printf|putchar|f?putc|f?puts|fwrite"));

  private Pitfalls() {}

  /** Returns a warning about the first bare long, or else the first %ld, where that has 64 bits. */
  public static Optional<String> bareLong(String source) {
    CppText text = new CppText(source);
    String code = text.code.replaceAll(DIRECTIVE, "$1;");
    Optional<MatchResult> type = TYPE.matcher(code).results().filter(Pitfalls::isLong).findFirst();
    if (type.isPresent() && !REDEFINED.matcher(code).find()) {
      return Optional.of(warning(text.lineAt(type.get().start()), "a long", "long long"));
    }
    return LONG_FORMAT
        .matcher(source)
        .results()
        .filter(format -> text.isInString(format.start()))
        .findFirst()
        .map(
            format ->
                warning(
                    text.lineAt(format.start()),
                    format.group() + " for a long",
                    "long long and %lld"));
  }

  /** Returns what a source mixes that turns sync_with_stdio off, as in "scanf with cin". */
  public static Optional<String> mixedStreams(String source) {
    String code = new CppText(source).code;
    if (!SYNC_OFF.matcher(code).find()) {
      return Optional.empty();
    }
    List<String> mixed = new ArrayList<>();
    for (List<String> rivals : RIVALS) {
      String stream = rivals.get(0);
      Matcher use = Pattern.compile("\\b" + stream + "\\b(?!\\.(tie|sync_))").matcher(code);
      Matcher call =
          Pattern.compile("\\b_?(" + rivals.get(1) + ")(_\\w+lock\\w*)?\\b").matcher(code);
      if (use.find() && call.find()) {
        mixed.add(call.group() + " with " + stream);
      }
    }
    return mixed.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", mixed));
  }

  private static boolean isLong(MatchResult type) {
    List<String> words = List.of(type.group().split("\\s+"));
    return Collections.frequency(words, "long") == 1 && !words.contains("double");
  }

  private static String warning(long line, String found, String remedy) {
    return "line %s has %s, which has 64 bits here and only 32 on Codeforces: write %s"
        .formatted(line, found, remedy);
  }
}
