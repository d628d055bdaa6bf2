package gooseberry.internal.judge.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import gooseberry.testing.Full;
import gooseberry.testing.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which standards a C++ source is tried under. A bar stands for a line break. */
class CppStandardsTest extends SourceFixture {
  private static final String START =
      "#include <cstddef>|#include <cstring>|#include <numeric>|#include <type_traits>|using namespace std;|";

  /** Only C++17 takes each of these once the typo is mended. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int a = gcd(4, 6);|int b = typo;|int midpoint, c = midpoint;",
        "#include <istream>|int a = gcd(4, 6);|int b = typo;|char s[9]; void f(istream& in) { in >> s + 1; }"
      })
  void oneTypoGetsOneError(String code) throws Exception {
    assertThat(log("a.cpp", (START + code).replace('|', '\n')))
        .containsOnlyOnce("error: ")
        .containsPattern("(?m)^a.cpp:.*error: .*typo");
    assertThat(notes)
        .containsExactly("these errors are from -std=c++17, under which it gets furthest");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script counts the builds")
  void eachOlderStandardCostsOneBuild() throws Exception {
    recordBuilds();
    assertThat(log("a.cpp", (START + "int index, b = typo;").replace('|', '\n'))).contains("typo");
    assertThat(standardsBuilt())
        .containsExactlyInAnyOrder("c++14", "c++17", "c++2a", "c++2b", "c++2b", "gnu++2a");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script counts the builds")
  void noOlderStandardIsTriedWithoutARefusal() throws Exception {
    recordBuilds();
    build("a.cpp", (START + "int main() {}").replace('|', '\n'));
    assertThat(standardsBuilt()).containsExactly("c++2b");
  }

  /** C++23 and C++17 give the same error, and C++14 is done while C++20 still lingers. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script holds one build back")
  void runsTheNewestBuildThatSucceedsThoughOthersAreMadeBesideIt() throws Exception {
    useScript("case $* in *-std=c++2a*a.cpp*) g++ \"$@\" && sleep 1; exit; esac");
    String code =
        """
        constexpr long standard = __cplusplus;
        static_assert(standard == 202002 || standard == 201402, "");
        int main() { __builtin_printf("%ld", standard); }
        """;
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("202002");
    assertThat(notes).containsExactly("a.cpp compiles with -std=c++2a, but not with -std=c++2b");
  }

  @Full
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          int byte; int a = byte;                                                  @ c++14
          int index, midpoint; int a = midpoint + index;                           @ c++17
          struct A {}; struct B : A { B() = default; int y; }; B b{{}, 2};         @ c++17
          int a = midpoint(4, 6);|typeof(a) b;                                     @ gnu++2a
          static_assert(is_integral<__int128>::value, "");                         @ gnu++2a
          template <class T> requires is_integral_v<T> int f(T);|auto a = sizeof f(__int128()); @ gnu++2a
          template <class T> auto f(T x) -> decltype(midpoint(x, x));|auto a = sizeof f(__int128()); @ gnu++2a
          static_assert(__cplusplus == 202002, "");                                @ c++2a
          """)
  void aSourceThatOneStandardTakesIsBuilt(String code, String standard) throws Exception {
    build("a.cpp", (START + code + "|int main() {}").replace('|', '\n'));
    // GCC 16 takes an __int128 for an integer without the extensions too.
    boolean newestTakesIt = code.contains("__int128") && notes.isEmpty();
    if (!newestTakesIt) {
      assertThat(notes).first(STRING).startsWith("a.cpp compiles with -std=" + standard + ",");
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script plays an old compiler")
  void aStandardThatTheCompilerLacksIsNotTheErrorShown() throws Exception {
    useScript(
        "for flag; do case $flag in -std=*2?) echo \"g++: error: no $flag\" >&2; exit 1; esac; done");
    assertThat(log("a.cpp", "typeof(1) a;\nint b = typo;")).contains("a.cpp:");
  }

  private void recordBuilds() throws Exception {
    useScript("case $* in *a.cpp*) echo \"$*\" >>'" + user.resolve("builds") + "'; esac");
  }

  private List<String> standardsBuilt() throws Exception {
    List<String> commands = Files.readAllLines(user.resolve("builds"));
    return commands.stream().map(flags -> flags.replaceFirst(".*-std=(\\S+).*", "$1")).toList();
  }

  /** Makes the compiler a script that does something, and then runs GCC. */
  private void useScript(String first) throws Exception {
    Tool.GCC.require();
    Path script = Files.writeString(user.resolve("compiler"), first + "\nexec g++ \"$@\"");
    environment.put("CXX", "sh '" + script + "'");
  }
}
