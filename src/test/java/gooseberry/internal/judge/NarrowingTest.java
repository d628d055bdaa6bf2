package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.SourceFixture;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.hint.Guess;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.Tool;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The lines of a C++ source that put a 64-bit value into an int, and when they are shown. */
class NarrowingTest extends SourceFixture {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final String PLACES = "Places to look";

  @ParameterizedTest
  @EnumSource(names = {"GCC", "CLANG"})
  void findsOnlyASigned64BitValueThatGoesIntoAnInt(Tool compiler) throws Exception {
    compiler.require();
    environment.put("CXX", compiler.command);
    String code =
        """
        #include <cstdint>
        typedef int number;
        void f(const std::int64_t a, long long b, unsigned long long size, double real, int n) {
          int c = a, d = a;
          int e = size, g = real; short h = n; char i = b; double j = b; int k = (int) b;
          number m = b; const char* format = "%I64d";
        }
        int main() {}
        """;
    assertThat(build("a.cpp", code).checked().orElseThrow().narrowings())
        .containsExactly(
            "a.cpp:4: int c = a, d = a;", "a.cpp:6: number m = b; const char* format = \"%I64d\";");
  }

  @Test
  void quotesNoLineWhereTheSourceRenumbersThem() throws Exception {
    String code = "#line 1 \"lib.h\"\nint f(long long a) { return a; }\nint main() {}";
    assertThat(build("a.cpp", code).checked().orElseThrow().narrowings())
        .containsExactly("lib.h:1");
  }

  @Full
  @Test
  void showsThemWithTheGuessOfACutValue() throws Exception {
    String code =
        reference()
            .replace("int sweep(int64_t joy)", "int sweep(int joy)")
            .replace("window * most + 1", "2e14 + 1");
    assertThat(report(code, "1 1/1/1"))
        .contains("a value that is cut to 32 bits", PLACES, "\n    a.cpp:50: (sweep(joy) == kNone")
        .doesNotContain(Guess.START.words());
  }

  @Full
  @Test
  void showsTheFirstFewWithTheGuessOfNumbers() throws Exception {
    String code =
        reference()
                .replace("int64_t impossible =", "int impossible =")
                .replace(
                    "(sweep(joy) == kNone ? impossible : possible) = joy;",
                    "if (sweep(joy) == kNone) impossible = (int) joy; else possible = joy;")
            + "int unused(long long a, int b) {\n"
            + "b = a;\n".repeat(6)
            + "return b; }";
    assertThat(report(code, "3 3/3 3 3/1000000000 1 1"))
        .contains(Guess.NUMBERS.words(), PLACES, "\n    a.cpp:47: int impossible = window")
        .endsWith(": b = a;\n    and 2 more\n");
  }

  @Full
  @Test
  void showsNoneWithAnotherGuess() throws Exception {
    String code =
        reference()
            .replace(
                "const int run_out = day +", "const int run_out = std::min<int64_t>(day, days) +")
            .replace("std::to_string(possible)", "std::to_string(possible + 1)");
    assertThat(build("a.cpp", code).checked().orElseThrow().narrowings()).hasSize(1);
    assertThat(report(code, "1 1/1/1")).contains(Guess.BOUNDS.words()).doesNotContain(PLACES);
  }

  private static String reference() throws Exception {
    return Files.readString(Path.of("solutions/main.cpp"));
  }

  private String report(String code, String season) throws Exception {
    Build build = build("a.cpp", code);
    Solution solution = Solution.of(runner(), build);
    GradedRun run = solution.attempt(new SolvedInput(List.of(Inputs.season(season))), AMPLE);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report screen = new Report(out, Report.Screen.FILE);
    new Investigation(solution, AMPLE, runner(), new FailureReport(build, screen, Optional.empty()))
        .explain(new Judge.Failure(Suite.tests().get(0), run));
    return out.toString(UTF_8);
  }
}
