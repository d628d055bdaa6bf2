package gooseberry.internal.judge.cpp;

import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A C++ source, with its code told from its comments and strings. Macros are not expanded. */
public final class CppText {
  private static final String COMMENT = "//(?:\\\\\\R|[^\\r\\n])*+|/\\*(?s:.*?)\\*/";
  private static final String STRING = "\"(?:\\\\\\R|\\\\.|[^\"\\r\\n])*+\"";
  private static final String RAW_STRING = "R\"(?<tag>\\w*)\\((?s:.*?)\\)\\k<tag>\"";

  // '"', but not the separators in 1'000'000
  private static final String CHARACTER = "(?<!\\b\\d\\w{0,20})'(?:\\\\.|[^'\\r\\n])++'";

  private static final Pattern NOT_CODE =
      Pattern.compile(COMMENT + "|" + CHARACTER + "|(?<string>" + RAW_STRING + "|" + STRING + ")");

  /** The definition of main, and no call of it. */
  private static final Pattern MAIN = Pattern.compile("\\bmain\\s*\\([^()]*\\)[\\w\\s]*\\{");

  // #line 2 "main.cpp", as a tool writes that bundles several files into one
  private static final Pattern LINE = Pattern.compile("#\\s*line\\s+(\\d{1,10})");
  private static final Pattern PART = Pattern.compile(LINE + "\\s+\"(.+?)\"");

  // That, or # 2 "main.cpp", as a preprocessor writes
  private static final Pattern RENUMBERING = Pattern.compile("(?m)^\\h*#\\h*(?:line\\b|\\d)");

  /** The text with blanks for all that is not code, so that an index means the same in both. */
  final String code;

  private final String text;
  private final BitSet inString = new BitSet();

  /** Reads a source. */
  public CppText(String text) {
    this.text = text;
    StringBuilder blanked = new StringBuilder(text);
    for (Matcher part = NOT_CODE.matcher(text); part.find(); ) {
      blanked.replace(part.start(), part.end(), " ".repeat(part.group().length()));
      inString.set(part.start(), part.end(), part.group("string") != null);
    }
    code = blanked.toString();
  }

  /** Returns a file's name, and then those by which its text tells a compiler to call its parts. */
  public static List<String> fileNames(String name, String text) {
    Stream<String> parts = PART.matcher(text).results().map(part -> part.group(2));
    return Stream.concat(Stream.of(name), parts).distinct().toList();
  }

  /** Returns whether a text tells a compiler to count its lines in a way of its own. */
  public static boolean renumbersLines(String text) {
    return RENUMBERING.matcher(text).find();
  }

  /**
   * Returns the text with a type for the main at the place that a compiler has named. The type gets
   * a line of its own, so errors quote the user's line.
   */
  public String withTypedMain(int line, int column) {
    List<Integer> mains = MAIN.matcher(code).results().map(MatchResult::start).toList();
    return mains.stream()
        .filter(
            start ->
                compilersLineAt(start) == line && start - text.lastIndexOf('\n', start) <= column)
        .reduce((earlier, later) -> later)
        .or(() -> mains.stream().findFirst())
        .map(
            start ->
                new StringBuilder(text).insert(start, "signed\n#line " + line + "\n").toString())
        .orElse(text);
  }

  boolean isInString(int index) {
    return inString.get(index);
  }

  /** Returns the line of a character as a compiler counts it, from the last #line on. */
  private long compilersLineAt(int index) {
    long shift = 0;
    for (Matcher mark = LINE.matcher(code).region(0, index); mark.find(); ) {
      shift = Long.parseLong(mark.group(1)) - lineAt(mark.start()) - 1;
    }
    return lineAt(index) + shift;
  }

  /** Returns the line of a character, counted from 1. */
  long lineAt(int index) {
    return text.substring(0, index + 1).lines().count();
  }
}
