package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import gooseberry.testing.Full;
import gooseberry.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** C++ that Codeforces takes must build here too, and must mean the same. */
class CppHabitsTest extends SourceFixture {
  private static final String HEADERS =
      "#include <algorithm>\n#include <cstdint>\n#include <cstdio>\n#include <cstdlib>\n#include <cstring>\n";

  /** Each prints 7, given an input whose first line is 1. A bar stands for a line break. */
  private static final String HABITS =
      """
      #define int long long|main() { register int x = 7; printf("%I64d", x << 32 >> 32); }
      int left = 7; main() {|if (left) putchar('0' + left--), left = 0; else return 0;|main(); }
      int main() { __int64 x = _getchar_nolock(); printf("%d", x == '1' ? 7 : 0); }
      int main() { printf("%d", getchar_unlocked() == '1' ? 7 : 0); }
      char s[99]; int main() { if (*s) gets(s); std::gets(s); printf("%d", s[0] == '1' && !s[1] ? 7 : 0); }
      int main() { typeof(1) x = 7; printf("%d", x); }
      int index = 3, random = 4; int main() { printf("%d", index + random); }
      #include <iostream>|#include <random>|int link[] = {7}, random;|int main() { std::cin.sync(); std::cout<<link[random]; }
      #include <iostream>|typedef unsigned long long ulong; ulong select = 7;|int main() { std::cout << select; }
      #include <iostream>|int random() { return 7; }|int main() { std::cout << random(); }
      #include <unistd.h>|int pipe, fork, sync, nice = 7, pause; typedef char ushort, uint;|int main() { printf("%d", nice); }
      int main() { std::int64_t x = 7; printf("%lld", std::max(int64_t(x), 0LL)); }
      int main() { uint64_t x = 7; printf("%llu", std::max(x, 0ULL)); }
      int is = 1, is_unlocked = 6; int main() { putchar_unlocked('0' + is + is_unlocked); }
      int a = 1, _a_nolock = 6; int main() { _putchar_nolock('0' + a + _a_nolock); }
      int main() { long n = 7; int a[] = {n}; std::random_shuffle(a, a + 1); printf("%d", *a); }
      int index; void set(int index_) { index = index_; } int main() { set(7); printf("%d", index); }
      int index = 7; int first() { int index_ = 1; return index; } int main() { printf("%d", first()); }
      struct R { int getchar() { return _getchar_nolock(); } }; int main() { putchar(R().getchar() + 6); }
      using std::int64_t; int main() { int64_t x = 7; printf("%lld", std::max(x, 2LL)); }
      int main() { int64_t x = 7; printf("%lld", std::min(x, INT64_MAX) + 0 * std::max(x, 2LL)); }
      typedef unsigned __int64 ull; int main() { printf("%d", int(sizeof(ull)) - 1); }
      struct R { int gets() { return 6; } }; char s[9]; int main() { gets(s); putchar(*s + R().gets()); }
      #include <variant>|int index = 6; int main() { printf("%d", index + int(std::variant<char, int>(5).index())); }
      #include "own.h"|int main() { printf("%d", index); }
      namespace Sol { void main() { putchar('7'); } }|main() { Sol::main(); }
      namespace Sol { void main(); }|main() { Sol::main(); } void Sol::main() { putchar('7'); }
      #if 0|int main() {}|#endif|main() { putchar('7'); }
      #line 7 "sol.h"|namespace Sol { void main() { putchar('7'); } }|#line 3 "a.cpp"||main() { Sol::main(); }
      #include <cmath>|int x1 = 4, y1 = 9; int main() { printf("%d", x1 + int(std::sqrt(y1))); }
      #include <math.h>|int y0, yn[2], j0, j1; double gamma = 7; int jn(int) { return 0; }|int main() { printf("%d", int(gamma) + y0 + *yn + j0 + j1 + jn(0)); }
      #include <cmath>|#include <iostream>|int y1 = 7, index; int main() { std::int64_t x = y1; std::cout << std::max(x, 0LL) + index; }
      int main() { long long t; int n; scanf_s("%lld %d", &t, &n); printf_s("%lld", t + 3 * n); }
      template <class T> void put(T x) { printf_s("%d", x); } int main() { put(7); }
      int I64d = 4; int main() { printf("%d", 4 + 11%I64d); }
      """;

  static Stream<Arguments> eachHabitUnderEachCompiler() {
    return Stream.of(Tool.GCC, Tool.CLANG)
        .flatMap(compiler -> HABITS.lines().map(code -> arguments(compiler, code)));
  }

  @Full
  @ParameterizedTest
  @MethodSource("eachHabitUnderEachCompiler")
  void buildsAHabit(Tool compiler, String code) throws Exception {
    use(compiler);
    Files.writeString(user.resolve("own.h"), "int index = 7;\n");
    assertThat(output(HEADERS + code)).isEqualTo("7");
  }

  @ParameterizedTest
  @EnumSource(names = {"GCC", "CLANG"})
  void buildsManyHabitsAtOnce(Tool compiler) throws Exception {
    use(compiler);
    String code =
        """
        #include <cmath>
        #include <cstdint>
        #include <cstdio>
        #include <cstring>
        template <class T> T same(T a, T) { return a; }
        typedef unsigned __int64 ull;
        int index, y1; void set(int index_) { index = index_; }
        struct R { int getchar() { return _getchar_nolock(); } int gets() { return 1; } };
        main() {
          char line[99];
          gets(line);
          set(*line - '0' + R().gets() + (R().getchar() > 0));
          scanf_s("%d", &y1);
          printf_s("%I64d", same(same(int64_t(index), 2LL), INT64_MAX) + ull(3 + (y1 > 0)) << 40);
        }
        """;
    assertThat(output(code)).isEqualTo(Long.toString(7L << 40));
  }

  @Full
  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "these need Unix's library, or its names")
  @ValueSource(
      strings = {
        "#include <cstdio>|#include <cstdlib>|#include <cstring>|uint index = 7; int main() { random(); printf(\"%u\", index); }",
        "#include <cstdio>|typedef long long __int64; int main() { __int64 x = _getchar_nolock(); putchar(x + 6); }",
        "#include <cstdio>|#include <cstring>|int index = 3, dup = 4; int main() { printf(\"%d\", index + dup); }",
        "#define _GLIBCXX_DEBUG|#include <cstdio>|#include <cstdlib>|#include <vector>|int random = 7; int main() { putchar('0' + std::vector<int>(random).size()); }"
      })
  void hidesAndDeclaresNoMoreThanIsNeeded(String code) throws Exception {
    assertThat(output(code)).isEqualTo("7");
  }

  @Full
  @ParameterizedTest
  @EnumSource(names = {"GCC", "CLANG"})
  void aNameOfStandardCStillClashes(Tool compiler) throws Exception {
    use(compiler);
    assertThat(log("a.cpp", "#include <cmath>\nint y1;\nint exp;\nint main() {}"))
        .containsPattern("a.cpp:3:\\d+: error: .*exp")
        .doesNotContain("a.cpp:2:");
  }

  @Full
  @ParameterizedTest
  @EnumSource(names = {"GCC", "CLANG"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the system has these functions")
  void theFormatsOfScanfSAndPrintfSAreChecked(Tool compiler) throws Exception {
    use(compiler);
    String code =
        """
        #include <cstdio>
        long long n; int main() { ::scanf_s("%lld", &n);
          scanf_s("%d", &n);
          printf_s("%d", n); }
        """;
    assertThat(build("a.cpp", code).warnings())
        .map(warning -> warning.substring(0, "a.cpp:3".length()))
        .containsExactly("a.cpp:3", "a.cpp:4");
  }

  /** Passed on to scanf, the size of a string would be taken for the next place to write to. */
  @Full
  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the system has the whole function")
  @ValueSource(strings = {"scanf_s(\"%s %d\", s, 9, &n)", "scanf_s(\"%d %s\", &n, s)"})
  void scanfSReadsNumbersOnly(String call) throws Exception {
    String code = "#include <cstdio>\nchar s[9]; int n; int main() { " + call + "; }";
    assertThat(log("a.cpp", code)).contains("a.cpp:2:", "numbers_only");
  }

  @Full
  @ParameterizedTest
  @EnumSource(names = {"GCC", "CLANG"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the system reads it, with no help from us")
  void takesABackslashInAHeadersName(Tool compiler) throws Exception {
    use(compiler);
    assertThat(output("#include <bits\\stdc++.h>|int main() { std::cout << 7; }")).isEqualTo("7");
  }

  /** The library here is the part of GCC 13's that clashes with the pragma, so GCC 12 shows it. */
  @Test
  @EnabledOnOs(
      value = {OS.LINUX, OS.WINDOWS},
      architectures = {"amd64", "x86_64"})
  void readsTheAllocatorAheadOfATargetPragma() throws Exception {
    Path library = Files.createDirectories(user.resolve("library/bits"));
    Files.writeString(
        library.resolve("allocator.h"),
        "#pragma once\ntemplate <class> struct allocator { __attribute__((always_inline)) ~allocator() {} };");
    environment.put("CXX", "g++ -I '" + user.resolve("library") + "'");
    String code =
        """
        #pragma GCC target("avx2")
        #include <bits/allocator.h>
        struct Vector : allocator<int> {};
        int main() { Vector numbers; __builtin_printf("7"); }
        """;
    assertThat(output(code)).isEqualTo("7");
  }

  @Full
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          GCC   @ int index; int main() { __int64 x; printf("%I64d", index + typo); }
          GCC   @ using std::int64_t; int main() { return std::max(int64_t(1), 2LL) + typo; }
          GCC   @ int main() { int index = std::max(1L, 2LL) + typo; }
          CLANG @ main() { printf("%I64d", _getchar_nolock() + typo); }
          """)
  void anErrorQuotesTheUsersTextAndBlamesNoHabit(Tool compiler, String line) throws Exception {
    use(compiler);
    assertThat(log("a.cpp", HEADERS + line))
        .containsPattern("a.cpp:6:\\d+: error: ")
        .contains(line)
        .doesNotContainPattern("error: .*(__int64|_nolock|type specifier|different kind)");
    assertThat(notes).isEmpty();
  }

  @Full
  @Test
  void whatNeedsX86GetsNoVerdictOnArm() throws Exception {
    Tool.CLANG.require();
    environment.put("CXX", "clang++ --target=aarch64-linux-gnu -fsyntax-only -std=c++17");
    assertThatIOException()
        .isThrownBy(() -> build("a.cpp", "#include <immintrin.h>\n"))
        .withMessageStartingWith("the source uses immintrin.h, which needs an x86 processor");
    // Clang ignores the pragma, so this error is the user's.
    assertThat(log("a.cpp", "#pragma GCC target(\"avx2\")\nint x = typo;")).contains("typo");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script plays GCC on Arm")
  void norDoesThePragma() throws IOException {
    String script =
        """
        for source; do :; done
        grep -qs 'pragma\\|intrin' "$source" || exit 0
        echo "a.cpp:1:26: error: pragma or attribute 'target(\\"avx2\\")' is not valid" >&2
        exit 1
        """;
    environment.put("CXX", "sh '" + Files.writeString(user.resolve("arm"), script) + "'");
    assertThatIOException()
        .isThrownBy(() -> build("a.cpp", "#pragma GCC target(\"avx2\")\n"))
        .withMessageStartingWith("the source uses target(\"avx2\"), which needs an x86 processor");
  }

  @Test
  void warnsOfALongOnlyWhereItHas64Bits() throws Exception {
    List<String> caveat =
        build("a.cpp", "\ntypedef long ll; int main() {}").caveat().stream().toList();
    if (OS.WINDOWS.isCurrentOs()) {
      assertThat(caveat).isEmpty();
    } else {
      assertThat(caveat)
          .containsExactly(
              "a long has 64 bits here and only 32 on Codeforces: if one on line 2 holds a joy or a product, write long long");
    }
  }

  /** A name is hidden where the prelude undoes its macro, and any other macro turns a part on. */
  @Test
  void eachHabitsMacroHasItsPartInThePrelude() throws IOException {
    String prelude =
        new String(CppHabit.class.getResourceAsStream("prelude.h").readAllBytes(), UTF_8);
    for (CppHabit habit : CppHabit.ALL) {
      if (!habit.equals(CppHabit.UNTYPED_MAIN)) {
        String name = habit.macro().split("=")[0];
        assertThat(prelude).containsPattern("(?m)^#if(def| .*defined) " + name + "\\b");
        assertThat(prelude.lines().anyMatch(("#undef " + name)::equals))
            .as(name)
            .isEqualTo(habit.macro().contains("="));
      }
    }
  }

  private void use(Tool compiler) {
    compiler.require();
    environment.put("CXX", compiler.command);
  }

  private String output(String code) throws Exception {
    return attempt("a.c++", code.replace('|', '\n')).execution.output();
  }
}
