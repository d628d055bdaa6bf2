package gooseberry.internal.judge.build;

import java.util.regex.Pattern;

/**
 * What Codeforces takes, since it has GCC on Windows, and another compiler or system refuses. Once
 * a compiler has complained of one, the copy of the source says it another way, on the same line.
 */
enum CppHabit {
  // error: a type specifier is required for all declarations
  UNTYPED_MAIN(
      "main() with no type",
      "type specifier",
      "(?m)(?<=^|[;}])([ \\t]*)main(?=\\s*\\()",
      "$1signed main"),

  // error: '__int64' does not name a type
  INT64("__int64", "__int64", "\\b__int64\\b", "long long"),

  // error: '_getchar_nolock' was not declared in this scope
  NOLOCK("_getchar_nolock or its like", "_nolock", "\\b_([a-z]+)_nolock\\b", "$1"),

  // On Windows: error: 'getchar_unlocked' was not declared in this scope
  UNLOCKED("getchar_unlocked or its like", "_unlocked", "\\b([a-z]+)_unlocked\\b", "$1"),

  // error: 'gets' was not declared in this scope
  GETS(
      "gets",
      "\\Wgets\\W",
      callOf("gets"),
      "[](char* s) { if ((s = fgets(s, 1 << 30, stdin))) s[__builtin_strcspn(s, \"\\\\n\")] = 0;"
          + " return s; }"),

  // GCC:   error: 'int index' redeclared as different kind of entity
  // Clang: error: redefinition of 'index' as different kind of symbol
  UNIX_NAME(
      "a name that this system's library has taken, such as index",
      "\\b" + CppHabit.UNIX_NAMES + "\\b.* as different kind",
      "(?<![<\\w])" + CppHabit.UNIX_NAMES + "\\b",
      "$1_");

  /** Functions that Unix has and Windows lacks, whose names suit a variable. */
  private static final String UNIX_NAMES = "(index|random|link|pipe|fork|sync|nice|pause)";

  /** What the source uses, for a note to its author. */
  final String what;

  private final Pattern complaint;
  private final Pattern code;
  private final String replacement;

  CppHabit(String what, String complaint, String code, String replacement) {
    this.what = what;
    this.complaint = Pattern.compile("error: .*" + complaint);
    this.code = Pattern.compile(code);
    this.replacement = replacement;
  }

  /** Returns a pattern for a function's name where it is called: gets(, ::gets( or std::gets(. */
  static String callOf(String function) {
    return "(?:\\bstd)?(?:::)?\\b" + function + "(?=\\s*\\()";
  }

  /** Returns whether a compiler's log complains of this habit, and the source has it. */
  boolean explains(String log, Source source) {
    return complaint.matcher(log).find() && code.matcher(source.text()).find();
  }

  Source rewrite(Source source) {
    return source.withText(code.matcher(source.text()).replaceAll(replacement));
  }
}
