package gooseberry.internal.judge.build;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Run;
import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that Codeforces takes, and that must not be rejected here. Each prints 7. */
class HabitsTest extends SourceFixture {
  private static final String PRINTS = " { System.out.print(7); }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#define int long long\nmain() { register int x = 7; printf(\"%I64d\", x << 32 >> 32); }",
        "int main() { __int64 x = _getchar_nolock(); printf(\"%d\", x == '1' ? 7 : 0); }",
        "int main() { printf(\"%d\", getchar_unlocked() == '1' ? 7 : 0); }",
        "char s[99]; int main() { if (*s) gets(s); std::gets(s); printf(\"%d\", s[0] == '1' && !s[1] ? 7 : 0); }",
        "int main() { typeof(1) x = 7; printf(\"%d\", x); }",
        "int index = 3, random = 4; int main() { printf(\"%d\", index + random); }",
        "#include <iostream>\n#include <random>\nint link[] = {7}, random;\nint main() { std::cin.sync(); std::cout<<link[random]; }",
        "#include <iostream>\ntypedef unsigned long long ulong; ulong select = 7;\nint main() { std::cout << select; }",
        "#include <iostream>\nint random() { return 7; }\nint main() { std::cout << random(); }",
        "#include <cstdint>\nint main() { std::int64_t x = 7; printf(\"%lld\", std::max(int64_t(x), 0LL)); }",
        "#include <cstdint>\nint main() { uint64_t x = 7; printf(\"%llu\", std::max(x, 0ULL)); }",
        "#include <bits\\stdc++.h>\nint main() { std::cout << 7; }",
        "int is = 1, is_unlocked = 6; int main() { putchar_unlocked('0' + is + is_unlocked); }",
        "int a = 1, _a_nolock = 6; int main() { _putchar_nolock('0' + a + _a_nolock); }",
        "int main() { long n = 7; int a[] = {n}; std::random_shuffle(a, a + 1); printf(\"%d\", *a); }"
      })
  void cppIsTakenAsOnCodeforces(String code) throws Exception {
    String headers =
        "#include <algorithm>\n#include <cstdio>\n#include <cstdlib>\n#include <cstring>\n";
    assertThat(attempt("a.c++", headers + code).execution.output()).isEqualTo("7");
  }

  @Test
  void readsTheFormatOfWindowsAsSixtyFourBits() throws Exception {
    String code = "#include <cstdio>\nint main() { printf(\"%I64d\", 7LL << 40); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo(Long.toString(7L << 40));
  }

  /** Only Clang complains so, and it may not be installed. */
  @Test
  void givesMainATypeWhenClangAsksForOne() {
    String log = "a.cpp:2:1: error: a type specifier is required for all declarations";
    Source source = new Source("a.cpp", List.of(), "#define int long long\nmain() {}");
    assertThat(CppHabit.UNTYPED_MAIN.explains(log, source)).isTrue();
    assertThat(CppHabit.UNTYPED_MAIN.rewrite(source).text()).endsWith("\nsigned main() {}");
  }

  @Test
  void aUsersClassHidesOneThatTheJudgesJvmHas() throws Exception {
    // Under the launcher that holds for our own classes; here a class of the JDK stands in.
    Path folder = Files.createDirectories(user.resolve("classes/org/w3c/dom"));
    Path file = folder.resolve("Text.java");
    Files.writeString(file, "package org.w3c.dom; public class Text { " + MAIN + " {} }");
    Run.compile(file, "--release", "8");
    assertThat(MainClass.candidates(user.resolve("classes"), Source.read(file)))
        .containsExactly("org.w3c.dom.Text");
  }

  @Test
  void javacDoesNotSeeTheUsersClassPath() throws Exception {
    Path services = Files.createDirectories(user.resolve("META-INF/services"));
    Files.writeString(services.resolve("javax.annotation.processing.Processor"), "Missing");
    Files.writeString(services.resolve("com.sun.source.util.Plugin"), "Missing");
    String code = "class A { " + MAIN + PRINTS + " }";
    Path source = Files.writeString(user.resolve("A.java"), code);
    String main = "gooseberry.internal.cli.Main";
    ProcessBuilder judge = new ProcessBuilder(Run.JAVA, main, "judge", source.toString());
    String classes = System.getProperty("java.class.path");
    judge.environment().put("CLASSPATH", classes + File.pathSeparator + user);
    Process process = judge.redirectErrorStream(true).start();
    try (BufferedReader lines = process.inputReader()) {
      // It runs the sample, which is all that is asked here.
      assertThat(lines.readLine()).startsWith("test 1/");
    }
    process.waitFor();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs special rights")
  void findsAHeaderBesideALinkAndBesideItsTarget() throws Exception {
    Path elsewhere = Files.createDirectory(user.resolve("elsewhere"));
    Files.writeString(user.resolve("x.h"), "#define X 3");
    Files.writeString(elsewhere.resolve("y.h"), "#define Y 4");
    Files.createSymbolicLink(user.resolve("a.cpp"), Files.createFile(elsewhere.resolve("b.cpp")));
    String code =
        "#include <cstdio>\n#include \"x.h\"\n#include \"y.h\"\nint main() { printf(\"%d\", X + Y); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Test
  void fallsBackAsFarAsCpp14() throws Exception {
    String code = "#include <cstdio>\nvoid f() throw(int) { printf(\"7\"); }\nint main() { f(); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Test
  void showsTheErrorsOfTheStandardThatGetsFurthest() throws Exception {
    String code =
        "#include <istream>\nchar w[9];\nvoid f(std::istream& in) { in >> (w + 1); }\nint x = typo;";
    assertThat(log("a.cpp", code)).contains("a.cpp:4:", "typo").doesNotContain("a.cpp:3:");
  }
}
