package gooseberry.internal.judge.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import gooseberry.testing.Full;
import gooseberry.testing.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which standards a C++ source is tried under. A bar stands for a line break. */
class CppStandardsTest extends SourceFixture {
  private static final String START =
      "#include <cstddef>|#include <cstring>|#include <numeric>|#include <type_traits>|using namespace std;|";

  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script counts the builds")
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          int a = typo;                                            @ 3
          int a = gcd(4, 6);|int b = typo;                         @ 3
          int a = midpoint(4, 6);|int b = typo;                    @ 3
          #if __cplusplus >= 201703|__int128 a;|#endif|int b = typo; @ 3
          int index; __int64 a = 1;|int b = typo;                  @ 5
          int index; __int64 a; auto f = "%I64d";|int b = typo;    @ 6
          """)
  void aTypoTakesFewBuilds(String code, int most) throws Exception {
    Path builds = user.resolve("builds");
    useScript("case $* in *a.cpp*) echo >>'" + builds + "'; esac");
    assertThat(log("a.cpp", (START + code).replace('|', '\n'))).contains("typo");
    assertThat(Files.readAllLines(builds)).hasSizeBetween(1, most);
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

  /** Makes the compiler a script that does something, and then runs GCC. */
  private void useScript(String first) throws Exception {
    Tool.GCC.require();
    Path script = Files.writeString(user.resolve("compiler"), first + "\nexec g++ \"$@\"");
    environment.put("CXX", "sh '" + script + "'");
  }
}
