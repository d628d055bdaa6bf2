package gooseberry.internal.judge.build;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What Codeforces takes, since it has GCC on Windows, and another compiler or system refuses. Once
 * a compiler has complained of one, the copy of the source says it another way, on the same line.
 *
 * @param what what the source uses, for a note to its author
 * @param complaint a pattern for the compiler's log
 * @param code a pattern for the source
 */
record CppHabit(String what, String complaint, String code, String replacement) {
  // error: a type specifier is required for all declarations
  static final CppHabit UNTYPED_MAIN =
      new CppHabit(
          "main() with no type",
          "error: .*type specifier",
          "(?m)(?<=^|[;}])([ \\t]*)main(?=\\s*\\()",
          "$1signed main");

  // fatal error: bits\stdc++.h: No such file or directory
  private static final CppHabit BACKSLASH =
      new CppHabit(
          "a backslash in a header's name", "error: .*bits\\\\", "([<\"]bits)\\\\+", "$1/");

  // error: '__int64' does not name a type
  private static final CppHabit INT64 =
      new CppHabit("__int64", "error: .*__int64", "\\b__int64\\b", "long long");

  // note: deduced conflicting types for parameter 'const _Tp' ('long int' and 'long long int')
  private static final String LONG_AND_LONG_LONG =
      "conflicting types(?=.*long long).*(?<!long )\\blong\\b(?! long)";

  /** It is a long long on Windows, and a long on Linux. */
  private static final CppHabit INT64_T =
      new CppHabit(
          "int64_t as a long long",
          LONG_AND_LONG_LONG,
          "(?:\\bstd::)?\\b(u?)int64_t\\b",
          "decltype(0$1ll)");

  /** The functions of stdio.h that have a twin that takes no lock. */
  private static final String STDIO =
      "(getchar|putchar|f?getc|f?putc|f(?:read|write|gets|puts|flush))";

  // error: '_getchar_nolock' was not declared in this scope
  private static final CppHabit NOLOCK =
      new CppHabit(
          "_getchar_nolock or its like", "error: .*_nolock", "\\b_" + STDIO + "_nolock\\b", "$1");

  // On Windows: error: 'getchar_unlocked' was not declared in this scope
  private static final CppHabit UNLOCKED =
      new CppHabit(
          "getchar_unlocked or its like",
          "error: .*_unlocked",
          "\\b" + STDIO + "_unlocked\\b",
          "$1");

  // error: 'gets' was not declared in this scope
  private static final CppHabit GETS =
      new CppHabit(
          "gets",
          "error: .*\\Wgets\\W",
          callOf("gets"),
          "[](char* s) { if ((s = fgets(s, 1 << 30, stdin))) s[__builtin_strcspn(s, \"\\\\n\")] = 0;"
              + " return s; }");

  /** Names that the library has on Unix and lacks on Windows, and that suit a contestant too. */
  private static final List<String> UNIX_NAMES =
      List.of(
          "index", "random", "link", "pipe", "fork", "sync", "nice", "pause", "select", "ulong",
          "uint", "ushort");

  // GCC:   error: 'int index' redeclared as different kind of entity
  // Clang: error: redefinition of 'index' as different kind of symbol
  private static final String CLASH =
      "(?=.*(?:as different kind|conflicting declaration|ambiguating new declaration))";

  /** Two errors of Clang's that give the name only on the next line, which quotes the source. */
  private static final String UNNAMED_CLASH =
      "(?:typedef redefinition|functions that differ only in their return type).*\\R";

  /** The habits, in the order in which they are tried. */
  static final List<CppHabit> ALL =
      Stream.concat(
              Stream.of(BACKSLASH, UNTYPED_MAIN, INT64, INT64_T, NOLOCK, UNLOCKED, GETS),
              UNIX_NAMES.stream().map(CppHabit::unixName))
          .toList();

  private static CppHabit unixName(String name) {
    String word = "\\b" + name + "\\b";
    String complaint = "error: (?:" + CLASH + "|" + UNNAMED_CLASH + ").*" + word;
    String notAHeader = "(?<!include {0,9}<(?:sys/)?)";
    return new CppHabit(
        "the name " + name + ", which this system's library has taken",
        complaint,
        notAHeader + word,
        name + "_");
  }

  /** Returns a pattern for a function's name where it is called: gets(, ::gets( or std::gets(. */
  static String callOf(String function) {
    return "(?:\\bstd)?(?:::)?\\b" + function + "(?=\\s*\\()";
  }

  /** Returns whether a compiler's log complains of this habit, and the source has it. */
  boolean explains(String log, Source source) {
    return Pattern.compile(complaint).matcher(log).find()
        && Pattern.compile(code).matcher(source.text()).find();
  }

  Source rewrite(Source source) {
    return source.withText(source.text().replaceAll(code, replacement));
  }
}
