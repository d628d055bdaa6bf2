package gooseberry.internal.judge.cpp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks out the warnings of a C++ compiler that point to undefined behaviour. */
public final class CppWarnings {
  /** The flags that ask for such warnings. The compilers give the others unasked. */
  public static final List<String> FLAGS =
      List.of("-Wreturn-type", "-Wuninitialized", "-Warray-bounds", "-Wformat", "-Wsequence-point");

  /** The names of such warnings, in GCC and in Clang. */
  private static final List<String> UNDEFINED =
      List.of(
          "return-type",
          "return-local-addr",
          "return-stack-address",
          "uninitialized",
          "array-bounds",
          "format",
          "sequence-point",
          "unsequenced",
          "div-by-zero",
          "division-by-zero",
          "aggressive-loop-optimizations",
          "overflow",
          "integer-overflow",
          "shift-count-overflow");

  // a.cpp:4:23: warning: 'x' is used uninitialized [-Wuninitialized]
  private static final Pattern NAME = Pattern.compile("\\[-W([\\w-]+)=?]$");

  /** GCC files this under return-type, though such a main returns 0 like any other. */
  private static final String UNTYPED_MAIN = "with no type";

  /** A type in quotes, which are curly in a UTF-8 locale. */
  private static final String TYPE = "['\u2018]([^'\u2019]+)['\u2019]";

  // GCC:   format '%d' expects argument of type 'int', but argument 2 has type 'll' {aka 'long'}
  // Clang: format specifies type 'int' but the argument has type 'll' (aka 'long')
  private static final Pattern MISMATCH =
      Pattern.compile("type " + TYPE + ".* but .*" + TYPE + "[})]? \\[-Wformat");

  private CppWarnings() {}

  /** Returns those among a log's lines that are about the user's own files. */
  public static List<String> in(String log, List<String> names) {
    return log.lines()
        .filter(line -> names.stream().anyMatch(name -> line.startsWith(name + ":")))
        .filter(CppWarnings::isUndefined)
        .distinct()
        .toList();
  }

  private static boolean isUndefined(String warning) {
    Matcher name = NAME.matcher(warning);
    if (!name.find() || !UNDEFINED.contains(name.group(1)) || warning.contains(UNTYPED_MAIN)) {
      return false;
    }
    Matcher mismatch = MISMATCH.matcher(warning);
    return !(mismatch.find() && isHarmless(mismatch.group(1), mismatch.group(2)));
  }

  /** A format may mix up the kinds of long, or print a size as an int. */
  private static boolean isHarmless(String expected, String given) {
    if (expected.endsWith("*") != given.endsWith("*")) {
      return false;
    }
    boolean isSize = isLong(given) && given.contains("unsigned") && !given.endsWith("*");
    return (isLong(expected) && isLong(given)) || (expected.endsWith("int") && isSize);
  }

  private static boolean isLong(String type) {
    return type.contains("long") && !type.contains("double");
  }
}
