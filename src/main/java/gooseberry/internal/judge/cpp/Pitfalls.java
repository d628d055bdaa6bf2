package gooseberry.internal.judge.cpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Two mistakes that compile without a word, and that no sanitizer reports. */
public final class Pitfalls {
  /** The words of a type such as "unsigned long int". */
  private static final Pattern TYPE =
      Pattern.compile("(?:\\b(?:long|int|double|signed|unsigned|const|volatile)\\b\\s*)++");

  /** A directive, and the line break that ends any type in it. */
  private static final String DIRECTIVE = "(#.*)[\\r\\n]";

  private static final Pattern REDEFINED = Pattern.compile("#\\s*define\\s+long\\b");
  private static final Pattern LONG_FORMAT = Pattern.compile("(?<!%)%[-\\d]*l[diu]");

  private static final int FEW = 6;

  private static final Pattern SYNC_OFF =
      Pattern.compile("\\bsync_with_stdio\\s*\\((?!\\s*(?:true|1)?\\s*\\))");

  /** For each of the C++ streams, the functions of C that use the same file. */
  private static final List<List<String>> RIVALS =
      List.of(
          List.of("cin", "f?scanf|getchar|f?getc|f?gets|fread"),
          List.of("cout", "printf|putchar|f?putc|f?puts|fwrite"));

  private Pitfalls() {}

  /** Returns a warning about each bare long and %ld, for a system where those have 64 bits. */
  public static Optional<String> bareLong(String source) {
    CppText text = new CppText(source);
    String code = text.code.replaceAll(DIRECTIVE, "$1;");
    boolean isRedefined = REDEFINED.matcher(code).find();
    Stream<MatchResult> types =
        TYPE.matcher(code).results().filter(type -> !isRedefined && isLong(type));
    List<MatchResult> formats =
        LONG_FORMAT.matcher(source).results().filter(it -> text.isInString(it.start())).toList();
    List<Long> lines =
        Stream.concat(types, formats.stream())
            .map(it -> text.lineAt(it.start()))
            .distinct()
            .sorted()
            .toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String fact = "a long has 64 bits here and only 32 on Codeforces: ";
    String condition = "if one on " + firstFew(lines) + " holds a joy or a product, ";
    String remedy = formats.isEmpty() ? "write long long" : "write long long and %lld";
    return Optional.of(fact + condition + remedy);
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
          Pattern.compile("\\b_?(" + rivals.get(1) + ")(_s|_\\w+lock\\w*)?\\b").matcher(code);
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

  private static String firstFew(List<Long> lines) {
    String first = String.join(", ", lines.stream().limit(FEW).map(String::valueOf).toList());
    String rest = lines.size() > FEW ? " or " + (lines.size() - FEW) + " more" : "";
    return (lines.size() == 1 ? "line " : "lines ") + first + rest;
  }
}
