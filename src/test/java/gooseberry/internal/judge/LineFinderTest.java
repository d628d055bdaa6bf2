package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.SourceFixture;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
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
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the checked build of a C++ source says of a failure. */
class LineFinderTest extends SourceFixture {
  /** It answers the sample as no solution would, and a season of one day right, but for line 8. */
  private static final String PROGRAM =
      """
      #include <cstdio>
      #include <vector>
      long long mix(long long x) { return x * 0x1e3779b97f4a7c15LL; }
      int table[5];
      int main() {
        int t, n, m, a, b; std::vector<int> list(2); volatile int sink;
        scanf("%d %d %d %d %d", &t, &n, &m, &a, &b);
        FAULT
        if (b == 1) puts("1 1 1");
      }
      """;

  /** It is right on a season of one day, but for line 6, and never calls its getchar. */
  private static final String MIXING =
      """
      #include <cstdio>
      #include <iostream>
      int unused() { return getchar(); }
      int main() {
        std::ios::sync_with_stdio(false);
        FAULT
        int t, n, m, a, b; std::cin >> t >> n >> m >> a >> b; std::cout << b << " 1 1";
      }
      """;

  private static final Duration AMPLE = Duration.ofMinutes(1);

  @TempDir Path marks;

  @Full
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          sink = mix(b + 99); sink = b * 3;  @ signed integer overflow: 715827883 * 3 does not fit in an int
          if (b > 1) table[n + 4] = 1;       @ index 5 out of bounds for type 'int
          if (b > 1) sink = list[n + 1];     @ uses an index outside a vector
          list.data()[n + 1] = 1;            @ writes outside an array
          sink = list.data()[n + 1];         @ (this may be unrelated)
          int* volatile p = new int; if (b > 1) { delete p; delete p; } @ gives back memory that it does not hold (double-free)
          """)
  void namesTheUsersLineAndNoHash(String fault, String words) throws Exception {
    Tool.SANITIZERS.require();
    assertThat(suspects(fault)).hasLineCount(2).contains("\n  my sol.cpp:8: ", words);
  }

  @Full
  @Test
  void namesTheLineBehindATimeLimitAndNoHash() throws Exception {
    Tool.SANITIZERS.require();
    String hang = "sink = mix(b + 99); while (b > 999) sink = list[n + 1];";
    assertThat(suspects(hang, Duration.ofMillis(200)))
        .hasLineCount(2)
        .endsWith(":8: uses an index outside a vector, string or other container\n");
  }

  @Test
  void namesAForgottenFreopenButNotOneThatNeverRuns() throws Exception {
    String fault =
        "if (t > 1) freopen(\"a\", \"r\", stdin); std::freopen(\"out.txt\", \"w\", stdout);";
    assertThat(suspects(fault))
        .hasLineCount(2)
        .endsWith(
            "my sol.cpp:8: freopen sends stdout to the file out.txt; a judge uses the standard streams\n");
  }

  @Test
  void namesALineOfABundledSource() throws Exception {
    Tool.SANITIZERS.require();
    assertThat(suspects("\n#line 40 \"lib/main.cpp\"\nsink = b * 3;"))
        .contains("\n  lib/main.cpp:40: signed integer overflow");
  }

  @Full
  @Test
  void doubtsAHashIfTheSanitizerDiesOnTheControl() throws Exception {
    Tool.SANITIZERS.require();
    String dies = "\n#ifndef __OPTIMIZE__\nif (b < 999) *(volatile int*) 0 = 1;\n#endif\n";
    assertThat(suspects(dies + "sink = mix(b + 99);")).endsWith("(this may be unrelated)\n");
  }

  /** With libc++, as on a Mac, sync_with_stdio does nothing. */
  @Full
  @ParameterizedTest
  @DisabledOnOs(OS.MAC)
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          scanf("%d", &t); cin >> n >> m >> a >> b; cout << vector<int>(n, b)[0] << " 1 1"; @ my sol.cpp: mixes scanf with cin after sync_with_stdio(false)
          cin >> t >> n >> m >> a >> b; printf("1 "); cout << b << endl; printf("1"); @
          cin >> t >> n >> m >> a >> b; printf("%d ", b); cout << "1 1" << endl; @ my sol.cpp: mixes printf with cout after
          """)
  void namesMixedStreamsOnlyIfTheyAreTheCause(String body, String words) throws Exception {
    String code =
        "#include <cstdio>\n#include <iostream>\n#include <vector>\nusing namespace std;\n"
            + "int t, n, m, a, b; int main() { ios::sync_with_stdio(false); "
            + body
            + " }";
    String report = suspectsIn(code, AMPLE);
    if (words == null) {
      assertThat(report).isEmpty();
    } else {
      assertThat(report).hasLineCount(2).contains(words);
    }
  }

  @Full
  @Test
  void blamesNoMixingForAFreopen() throws Exception {
    assertThat(suspectsIn(MIXING.replace("FAULT", "freopen(\"out.txt\", \"w\", stdout);"), AMPLE))
        .hasLineCount(2)
        .contains("my sol.cpp:6: freopen sends stdout");
  }

  @Full
  @Test
  void blamesNoMixingForAFailureThatComesNowAndThen() throws Exception {
    String mark = Files.createFile(marks.resolve("mark")).toString().replace('\\', '/');
    String once = "if (std::remove(\"" + mark + "\") == 0) return 0;";
    assertThat(suspectsIn(MIXING.replace("FAULT", once), AMPLE)).isEmpty();
  }

  /** The mock's program never gets to main if it is built with AddressSanitizer. */
  @Full
  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script plays the compiler")
  @ValueSource(strings = {"exit 1", "exec sleep 600"})
  void usesTheOtherChecksWhereAddressSanitizerCannotStart(String start) throws Exception {
    String script =
        """
        case $* in *-fsanitize=*address*) ;; *) exec g++ "$@" ;; esac
        until [ "$1" = -o ]; do shift; done
        printf '#!/bin/sh\\nSTART' >"$2" && chmod +x "$2"
        """;
    Path mock = Files.writeString(marks.resolve("mock"), script.replace("START", start));
    environment.put("CXX", "sh '" + mock + "'");
    assertThat(suspects("if (b > 1) sink = list[n + 1];"))
        .contains("uses an index outside a vector");
    assertThat(notes).singleElement().asString().startsWith("AddressSanitizer does not work");
  }

  @Test
  void usesTheLibrarysChecksWhereTheSanitizersAreMissing() throws Exception {
    // The flag clashes with AddressSanitizer. On Windows that is missing anyway.
    environment.put("CXX", "g++ -static");
    assumeFalse(OS.MAC.isCurrentOs(), "a Mac links nothing statically");
    assertThat(suspects("if (b > 1) sink = list[n + 1];"))
        .contains("\n  my sol.cpp: uses an index outside a vector");
  }

  private String suspects(String fault) throws Exception {
    return suspects(fault, AMPLE);
  }

  private String suspects(String fault, Duration limit) throws Exception {
    return suspectsIn(PROGRAM.replace("FAULT", fault), limit);
  }

  private String suspectsIn(String code, Duration limit) throws Exception {
    Build build = build("my sol.cpp", code);
    Solution solution = Solution.of(runner(), build);
    SolvedInput input = new SolvedInput(List.of(Inputs.season("1 1/1/715827883")));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (LineFinder lines = new LineFinder(build, runner(), solution)) {
      new FailureReport(build, new Report(out, Report.Screen.FILE), Optional.empty())
          .suspects(lines.suspects(solution.attempt(input, limit)));
    }
    return out.toString(UTF_8);
  }
}
