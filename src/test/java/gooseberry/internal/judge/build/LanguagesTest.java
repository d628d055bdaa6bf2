package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.testing.Campaign;
import gooseberry.testing.Full;
import gooseberry.testing.Run;
import gooseberry.testing.Tool;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources as contestants write and save them, built and run on one small input. */
class LanguagesTest extends SourceFixture {
  @Full
  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Gen { static void main(int q) {} } class Sol { RIGHT }",
        "package my.code; public final class Odd { RIGHT }",
        "/* public class No { */ class A { WRONG public class B {} } public class C { RIGHT }",
        "class Gen { WRONG } class Main { RIGHT static class Test { WRONG } }",
        "/* class Gen */ class GenTest { RIGHT } class Gen { WRONG } enum E { A; WRONG }",
        "public class Outer { static class Inner { RIGHT } }"
      })
  void runsTheRightJavaClass(String code) throws Exception {
    String text =
        code.replace("RIGHT", MAIN + " { System.out.print(7); }").replace("WRONG", MAIN + " {}");
    assertThat(attempt("my solution.java", text).execution.output()).isEqualTo("7");
    assertThat(notes).hasSize(code.contains("WRONG") ? 1 : 0);
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void runsAnInstanceMain() throws Exception {
    assertThat(attempt("a-1.java", "void main() { IO.print(7); }").execution.output())
        .isEqualTo("7");
  }

  @Test
  void javaWithoutAMainDoesNotCompile() throws Exception {
    assertThat(log("A.java", "class A { static void main(int q) {} }")).contains("no class has");
  }

  @ParameterizedTest
  @CsvSource({
    "Pair p;,                   true",
    "int n = Pair.SIZE;,        true",
    "Pair.Inner p;,             true",
    "Scanner s; int n = typo;,  false"
  })
  void saysThatAClassBesideAJavaSourceIsNotCompiled(String member, boolean isBeside)
      throws IOException {
    Files.writeString(
        user.resolve("Tools.java"), "class Pair {} class ScannerTest {} // record typo here");
    String code = "class A { " + member + " } class B { class Scanner {} }";
    String said =
        catchThrowableOfType(CompileException.class, () -> build("A.java", code)).compiler;
    assertThat(
            said.endsWith(
                ". Only this one file is compiled, as on a judge, so it cannot use the Pair in Tools.java"))
        .as(said)
        .isEqualTo(isBeside);
    assertThat(said.contains("Only")).isEqualTo(isBeside);
  }

  @Full
  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC -verbose:gc, 512",
    "JDK_JAVA_OPTIONS, -Xms600m -Xmx640m, 640",
    "_JAVA_OPTIONS, -XX:+UseParallelGC -Xmx64m, 64"
  })
  void theUsersJvmOptionsWinInSilence(String name, String options, long heap) throws Exception {
    environment.put(name, options);
    GradedRun result =
        attempt(
            "A.java",
            "class A { "
                + MAIN
                + " { System.out.print(Runtime.getRuntime().maxMemory() >> 20); } }");
    assertThat(Long.parseLong(result.execution.output())).isBetween(heap * 7 / 8, heap);
    assertThat(result.execution.errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "g++, 2 1 1",
    "g++ -I\"my lib\" -std=c++11 \"-O0\" -UONLINE_JUDGE, 0 0 0",
  })
  void theUsersCppFlagsWin(String compiler, String output) throws Exception {
    environment.put("CXX", compiler);
    String code =
        """
        #include <cstdio>
        #ifndef __OPTIMIZE__
        #define __OPTIMIZE__ 0
        #endif
        #ifndef ONLINE_JUDGE
        #define ONLINE_JUDGE 0
        #endif
        int main() { printf("%d %d %d", __cplusplus > 202002 ? 2 : 0, __OPTIMIZE__, ONLINE_JUDGE); }
        """;
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource({
    "a.cpp, CXX, g++ --no-such-flag",
    "a.cpp, CXX, g++ -nostdlib -nostartfiles -lc",
    "a.py, PYTHON, JAVA",
    "A.java, JAVA_TOOL_OPTIONS, -XX:+Nothing"
  })
  void aBrokenToolIsNoVerdict(String file, String variable, String value) {
    environment.put(variable, value.equals("JAVA") ? Run.JAVA : value);
    String code = file.endsWith(".cpp") ? "int* volatile p = new int; int main() {}" : "";
    assertThatIOException().isThrownBy(() -> attempt(file, code)).withMessageContaining("not work");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "windows-1251, false"
  })
  void readsASourceInAnyEncoding(Charset charset, boolean mark) throws IOException {
    String text = "int \u0447\u0438\u0441\u043b\u043e;\r\n";
    Path file = Files.writeString(user.resolve("a.cpp"), (mark ? "\uFEFF" : "") + text, charset);
    assertThat(Source.read(file, runner().workspace).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"windows-1250, pocz\u0105tek", "GBK, \u5f00\u59cb", "KOI8-R, \u0451\u0436"})
  void aNameInAnyCodePageStaysAName(Charset charset, String name) throws IOException {
    Path file = Files.writeString(user.resolve("a.py"), name, charset);
    assertThat(Source.read(file, runner().workspace).text()).matches("\\p{L}+");
  }

  @Test
  void fallsBackOnAnOlderStandardAndSaysSo() throws Exception {
    String code =
        "#include <cstdio>\n#include <numeric>\nusing namespace std;\n"
            + "int midpoint = 7; int main() { printf(\"%d\", midpoint); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
    assertThat(notes)
        .singleElement(STRING)
        .startsWith("a.cpp compiles with -std=c++17, but not with -std=c++2");
  }

  @Full
  @Test
  void suppliesGccsHeaderWhereItIsMissingAndNamesWhatElseIs() throws Exception {
    // A library with every header that the stand-in includes, and none of GCC's own.
    Path library = Files.createDirectory(user.resolve("library"));
    String header =
        new String(CppBuilder.class.getResourceAsStream("stdc++.h").readAllBytes(), UTF_8);
    for (String line : header.lines().filter(line -> line.startsWith("#include")).toList()) {
      Files.createFile(library.resolve(line.split("[<>]")[1]));
    }
    Files.writeString(library.resolve("cstdio"), "extern \"C\" int puts(const char*);");
    Files.writeString(
        library.resolve("unordered_map"),
        "#pragma once\nnamespace std { template <class...> struct unordered_map {}; }");
    environment.put("CXX", "g++ -nostdinc -I '" + library + "'");
    String start =
        """
        #include <bits/extc++.h>
        #include <ext/pb_ds/tree_policy.hpp>
        using namespace __gnu_cxx;
        using Set = __gnu_pbds::tree<int, __gnu_pbds::priority_queue<__gnu_pbds::thin_heap_tag>>;
        __gnu_pbds::gp_hash_table<int, int> table;
        """;
    String main = "int main() { if (std::__gcd(4, 6) == 2 && std::__lg(9) == 3) puts(\"7\"); }";
    assertThat(attempt("a.cpp", start + main).execution.output().strip()).isEqualTo("7");
    for (String use : List.of("#include <ext/slist>", "Set used;", "int cube = power(2, 3);")) {
      assertThatIOException()
          .isThrownBy(() -> attempt("a.cpp", start + use))
          .withMessageMatching(
              "(?s)the source uses \\S*(ext|gnu).* CXX.*brew --prefix.*a.cpp:6:.*");
    }
    assertThat(log("a.cpp", "#include <bits/stdc++.h>\nint x = typo;")).contains("typo");
    environment.remove("CXX");
    assumeFalse(OS.MAC.isCurrentOs());
    assertThat(log("a.cpp", "int g = __gcd(4, 6);")).contains("__gcd");
  }

  @Test
  void cppHasRoomForADeepRecursion() throws Exception {
    String code =
        """
        #include <cstdio>
        int deep(int n) { volatile char frame[99] = {1}; return n ? deep(n - 1) * frame[0] : 7; }
        int main() { printf("%d", deep(200000)); }
        """;
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script plays the linker of Windows")
  void linksAsCodeforcesDoesUnderMinGwIfTheLinkerTakesIt() throws Exception {
    String code = "#include <cstdio>\nint main() { printf(\"%d %d\", STACK, STATIC); }";
    Path mingw = user.resolve("mingw");
    String target = "case $* in *-dumpmachine) echo x86_64-w64-mingw32; exit; esac\n";
    environment.put("CXX", "sh '" + mingw + "'");
    Files.writeString(mingw, target + "exec g++ -DSTACK=2 -DSTATIC=0 \"$@\"");
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("2 0");
    String asMacros = "sed 's/-Wl,--stack/-DSTACK/; s/-static/-DSTATIC/'";
    Files.writeString(mingw, target + "exec g++ $(echo \"$@\" | " + asMacros + ")");
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("268435456 1");
  }

  /** A static library serves only the files that stand before it in the command. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script plays MinGW")
  void linksTheLibraryThatPrintNeedsUnderMinGw() throws Exception {
    Tool.GCC.require();
    String script =
        """
        case $* in *-dumpmachine) echo x86_64-w64-mingw32; exit; esac
        cd "$(dirname "$0")" || exit
        echo 'int terminal() { return 7; }' | g++ -x c++ -c -o exp.o - && ar rcs libstdc++exp.a exp.o
        exec g++ -L. $(echo "$@" | sed 's/-Wl,--stack[^ ]*//; s/-static//')
        """;
    environment.put("CXX", "sh '" + Files.writeString(user.resolve("mingw"), script) + "'");
    String code = "int terminal(); int main() { __builtin_printf(\"%d\", terminal()); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "macros play the GCC of Windows")
  void aCompileErrorNamesCodeforcesOnlyIfItsCompilerDiffers() {
    Tool.GCC.require();
    environment.put("CXX", "g++ -w -D_WIN32 -U__clang__ -D__GNUC__=12");
    assertThat(catchThrowableOfType(CompileException.class, () -> build("a.cpp", "typo")).compiler)
        .contains("Codeforces has a recent GCC", "CXX chooses another");
    environment.put("CXX", "g++ -w -D_WIN32 -U__clang__ -D__GNUC__=13");
    assertThat(catchThrowableOfType(CompileException.class, () -> build("a.cpp", "typo")).compiler)
        .doesNotContain("Codeforces");
  }

  @Test
  void garbageInTheUsersLargeHeapIsNoMemoryLimit() throws Exception {
    environment.put("JAVA_TOOL_OPTIONS", "-Xms2g -Xmx2g -Xmn1g");
    String body =
        "for (int i = 0; i < %s; i++) { b = new byte[1 << 20]; } Thread.sleep(50);"
            .formatted(Campaign.size(7, 700));
    String code = "class A { static byte[] b; " + MAIN + " throws Exception { " + body + " } }";
    Build build = build("A.java", code);
    assertThat(build.invocation().megabytes()).isEmpty();
    assertThat(Solution.of(runner(), build).attempt(INPUT, Duration.ofMinutes(1)).verdict())
        .isEqualTo(Verdict.WRONG_ANSWER);
  }

  @Test
  void cppFindsItsHeadersButNotTheUsersInput() throws Exception {
    Files.writeString(user.resolve("x.h"), "#include <y.h>\n");
    Files.writeString(user.resolve("y.h"), "#include <cstdio>\n");
    String code =
        "#include \"x.h\"\nint main() { printf(fopen(\"pom.xml\", \"r\") ? \"0\" : \"7\"); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Test
  void pythonFindsItsModulesButNotTheUsersInput() throws Exception {
    user = Files.createDirectory(user.resolve("Round 1" + File.pathSeparator + " Div 2"));
    Files.writeString(user.resolve("lib.py"), "seven = 7");
    Files.writeString(user.resolve("encodings.py"), "raise SystemExit");
    String code =
        """
        # coding: ascii
        import os, lib  # \u0418
        if not os.path.exists('pom.xml') and not os.path.exists(os.path.dirname(__file__) + '/lib.py'):
            print(lib.seven)
        """;
    assertThat(attempt("a.py", code).execution.output().lines()).containsExactly("7");
    assertThat(user.toFile().list()).containsExactlyInAnyOrder("a.py", "lib.py", "encodings.py");
  }

  @Full
  @Test
  void aLongLogShowsTheFirstErrorAndTheUsersLine() throws Exception {
    environment.put("CXX", "g++ -fdiagnostics-color=always");
    String code = "#include <algorithm>\nstruct P {} p[9];\nint main() { std::sort(p, p + 9); }\n";
    assertThat(log("a.cpp", code))
        .startsWith("a.cpp:3:")
        .contains("3 | int main() { std::sort(p, p + 9); }", "error: ");
  }
}
