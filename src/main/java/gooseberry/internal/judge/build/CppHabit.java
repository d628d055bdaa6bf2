package gooseberry.internal.judge.build;

import java.util.List;
import java.util.stream.Stream;

/**
 * What Codeforces takes, since it has GCC on Windows, and another compiler or system refuses. Once
 * a compiler has complained of one, its macro turns on a part of prelude.h. The list is closed.
 *
 * @param what what the source uses, for a note to its author
 * @param complaint a pattern for the compiler's log
 */
record CppHabit(String what, String complaint, String macro) {
  // a.cpp:2:1: error: a type specifier is required for all declarations
  static final CppHabit UNTYPED_MAIN =
      new CppHabit(
          "main() with no type",
          ":(?<line>\\d{1,9}):(?<column>\\d{1,9}): error: .*type specifier.*\\R.*\\bmain\\b",
          "");

  // error: '__int64' does not name a type. After unsigned, only the quoted line has that word.
  private static final String INT64 = "error: .*__int64|signed\\s+__int64";

  // error: '_getchar_nolock' was not declared in this scope
  private static final String NO_LOCK = "error: .*_(?:nolock|unlocked)\\b";

  // error: 'scanf_s' was not declared in this scope
  private static final String SECURE = "error: .*\\b(?:scanf|printf)_s\\b";

  // error: inlining failed in call to ... '~allocator()': target specific option mismatch
  private static final String PRAGMA = "error: .*allocator.*target specific option mismatch";

  // note: deduced conflicting types for parameter 'const _Tp' ('long int' and 'long long int')
  private static final String LONG_AND_LONG_LONG =
      "conflicting types(?=.*long long).*(?<!long )\\blong\\b(?! long)";

  /** Names that only Unix's library has. Types are last, since a clash of "uint index" has both. */
  private static final String UNIX_NAMES =
      "index random link pipe fork sync nice pause select y0 y1 yn j0 j1 jn gamma ulong uint ushort";

  // GCC:   error: 'int index' redeclared as different kind of entity
  // Clang: error: redefinition of 'index' as different kind of symbol
  private static final String CLASH =
      "(?=.*(?:as different kind|conflicting declaration|ambiguating new declaration))";

  /** Two errors of Clang's that give the name only on the next line, which quotes the source. */
  private static final String UNNAMED_CLASH =
      "(?:typedef redefinition|functions that differ only in their return type).*\\R";

  private static final List<CppHabit> OF_WINDOWS =
      List.of(
          UNTYPED_MAIN,
          new CppHabit("__int64", INT64, "GOOSEBERRY_INT64"),
          new CppHabit("a lock-free stdio function", NO_LOCK, "GOOSEBERRY_NO_LOCK"),
          new CppHabit("scanf_s or printf_s", SECURE, "GOOSEBERRY_SECURE"),
          new CppHabit("gets", "error: .*\\Wgets\\W", hiding("gets")),
          new CppHabit("#pragma GCC target", PRAGMA, "GOOSEBERRY_ALLOCATOR"),
          new CppHabit("int64_t as a long long", LONG_AND_LONG_LONG, hiding("int64_t")));

  /** The habits, in the order in which they are tried. */
  static final List<CppHabit> ALL =
      Stream.concat(Stream.of(UNIX_NAMES.split(" ")).map(CppHabit::unixName), OF_WINDOWS.stream())
          .toList();

  /** Returns the macro under which the library declares another name in place of this one. */
  static String hiding(String name) {
    return name + "=gooseberry_hidden_" + name;
  }

  private static CppHabit unixName(String name) {
    String complaint = "error: (?:" + CLASH + "|" + UNNAMED_CLASH + ").*\\b" + name + "\\b";
    return new CppHabit("a global called " + name, complaint, hiding(name));
  }
}
