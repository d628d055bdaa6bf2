package gooseberry.internal.judge.build;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Codeforces has, and no header can supply. A source that may fail for that gets no verdict.
 *
 * @param use a pattern for the log and then the source, whose group is the thing that is used
 * @param header one that the compiler takes exactly if it does not have this lack
 * @param words the reason and the remedy, with places for the thing and for the compiler's name
 */
record CppLack(String use, String header, String words) {
  // fatal error: 'ext/numeric' file not found
  private static final String GCC_HEADER = "\\bext/[\\w./]+|bits/extc\\+\\+\\.h";

  // error: no member named '_Find_first' in 'std::bitset<9>'
  private static final String GCC_NAME = "\\b(?:__gnu_\\w+|__gcd|__lg|_Find_\\w+)";

  /** A stand-in lacks much of its header, so any error counts in a source that includes one. */
  private static final CppLack GCC_LIBRARY =
      new CppLack(
          "(?m)(?:error: .*?|^ *# *include *<(?=%1$s))(%1$s|%2$s)".formatted(GCC_HEADER, GCC_NAME),
          "ext/numeric",
          "the source uses %s, which only GCC's library has, and %s here has another. If that is"
              + " the cause of these errors, name a GCC in CXX. After brew install gcc, its name is"
              + " shown by: ls $(brew --prefix)/bin/g++-*");

  // GCC:   error: pragma or attribute 'target("avx2")' is not valid
  // Clang: immintrin.h:14:2: error: "This header is only meant to be used on x86 and x64 ..."
  private static final CppLack X86 =
      new CppLack(
          "(?m)^(?=.*error: ).*?(target\\(\".*?\"\\)|\\w*(?:mm|86)intrin\\.h)",
          "mmintrin.h",
          "the source uses %s, which needs an x86 processor, and %s here builds for another, such"
              + " as Arm. Codeforces has x86; to judge the source here, leave that out");

  /** Fails if a lack of this compiler may be why it has refused a source. */
  static void ruleOut(CppCompiler compiler, String log, Source source)
      throws IOException, InterruptedException {
    for (CppLack lack : List.of(X86, GCC_LIBRARY)) {
      Matcher used = Pattern.compile(lack.use).matcher(log + "\n" + source.text());
      if (used.find() && !compiler.tryOut("#include <" + lack.header + ">").endedWell()) {
        String reason = lack.words.formatted(used.group(1), compiler.name());
        throw new IOException(reason + "\n" + new CompilerLog(log, source).excerpt());
      }
    }
  }
}
