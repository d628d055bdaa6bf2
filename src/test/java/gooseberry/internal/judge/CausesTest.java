package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.build.Build;
import gooseberry.internal.judge.build.SourceFixture;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.judge.run.Execution;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.seasons.families.Family;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What judge says of the cause of a failure, in each language. */
class CausesTest extends SourceFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          A.java @ int z = 0; z /= z;               @ RUNTIME_ERROR @ a thread ended with java.lang.ArithmeticException: / by zero (A.java:1)
          A.java @ deep();                          @ RUNTIME_ERROR @ java.lang.StackOverflowError (A.java:1)
          A.java @ var x = new long[1 << 28];       @ MEMORY_LIMIT  @ java.lang.OutOfMemoryError: Java heap space (A.java:1)
          A.java @ new Error("x").printStackTrace(); @ WRONG_ANSWER @ a plain 64-bit integer; nothing was printed
          a.py   @ [][0]                            @ RUNTIME_ERROR @ a thread ended with IndexError: list index out of range (a.py:2)
          a.py   @ __import__('random').randint(2, 1) @ RUNTIME_ERROR @ (a.py:2)
          a.py   @ sys.exit()                       @ RUNTIME_ERROR @ NameError
          a.py   @ [0] * 2 ** 50                    @ MEMORY_LIMIT  @ MemoryError (a.py:2)
          a.py   @ open('output.txt', 'w')          @ WRONG_ANSWER  @ does it print to sys.stdout and not to a file?
          A.java @ new java.io.PrintWriter(System.out).print(1); @ WRONG_ANSWER @ is the writer flushed
          A.java @ try { Integer.parseInt(""); } catch (Exception e) { return; } @ WRONG_ANSWER @ does no catch hide an exception?
          a.cpp  @ return 0;                        @ WRONG_ANSWER  @ write standard output, and not files?
          a.cpp  @ std::vector<int>().at(0);        @ RUNTIME_ERROR @ ; std::out_of_range
          a.cpp  @ static void* volatile p = operator new(1LL << 60); @ MEMORY_LIMIT  @ std::bad_alloc
          a.cpp  @ *(volatile int*) 8 = 1;          @ RUNTIME_ERROR @ (segmentation fault)
          a.cpp  @ assert(1 > 2);                   @ RUNTIME_ERROR @ ; Assertion
          """)
  void namesTheCause(String file, String body, Verdict verdict, String cause) throws Exception {
    String template =
        switch (file) {
          case "A.java" ->
              "class A { static void deep() { deep(); } "
                  + MAIN
                  + " { new Thread(null, () -> { BODY }, \"\", 1 << 20).start(); } }";
          case "a.py" -> "import threading\nthreading.Thread(target=lambda: BODY).start()";
          default -> "#include <cassert>\n#include <vector>\nint main() { BODY }";
        };
    Build build = build(file, template.replace("BODY", body));
    GradedRun result = Solution.of(runner(), build).attempt(INPUT, Duration.ofMinutes(1));
    assertThat(verdictLine(build, result)).contains(cause);
    assertThat(result.verdict()).isEqualTo(verdict);
  }

  @Test
  void namesTheUsersJavaFileInACrash() throws Exception {
    GradedRun run = attempt("Mine.java", "public class Main {\n" + MAIN + " { a[0] = \"\"; } }");
    assertThat(FailureReport.reason(run)).endsWith("(Mine.java:2)");
    assertThat(run.execution.errors()).contains("Main.main(Mine.java:2)");
  }

  @Test
  void renamesNoOtherFileWhoseNameEndsAlike() throws Exception {
    String code = "public class r {\n" + MAIN + " { throw new Error(\"(Integer.java:5)\"); } }";
    assertThat(attempt("Mine.java", code).execution.errors())
        .contains("(Integer.java:5)", "r.main(Mine.java:2)");
  }

  @Test
  void keepsTheWarningsThatMeanUndefinedBehaviour() throws Exception {
    String code =
        """
        #include <cstdio>
        #include <cstdint>
        int unused(int a, unsigned b) { int c; return a < b; }
        int lacking(int a) { printf("%lld %d", int64_t(1), sizeof a + size_t(1)); }
        int main() { int x; printf("%d", 1LL << 40); return lacking(x); }
        void read(long long t) { scanf("%lld", t); }
        """;
    assertThat(build("a.cpp", code).warnings())
        .anyMatch(line -> line.matches("a.cpp:4:.*-Wreturn-type]"))
        .anyMatch(line -> line.matches("a.cpp:5:.*-Wformat=?]"))
        .anyMatch(line -> line.matches("a.cpp:5:.*-Wuninitialized]"))
        .anyMatch(line -> line.matches("a.cpp:6:.*-Wformat=?]"))
        .noneMatch(line -> line.matches("a.cpp:3:.*|a.cpp:4:.*-Wformat.*"));
    assertThat(build("b.cpp", "main() {}").warnings()).isEmpty();
    assertThat(build("c.cpp", "#line 7 \"part.h\"\nint f() {} int main() {}").warnings())
        .anyMatch(line -> line.startsWith("part.h:7:"));
  }

  @Test
  void namesAFileWithASpaceInAFailedAssertion() throws Exception {
    GradedRun run = attempt("my sol.cpp", "#include <cassert>\nint main() { assert(1 > 2); }");
    // The second form is that of Windows, where a cross compiler may leave a folder in front.
    assertThat(FailureReport.reason(run)).containsPattern("\\(my sol.cpp:2|[ /]my sol.cpp, line 2");
  }

  @Test
  void knowsWhatTheFormatOfWindowsPrintsElsewhere() throws Exception {
    for (String output :
        List.of(" ".repeat(63) + "4 1", " ".repeat(53) + "-2147483648", "I64d 1")) {
      assertThat(verdictLine(InMemory.execution(Ending.exit(0), output))).contains("write %lld");
    }
    for (String output : List.of("4 1", " ".repeat(70) + "4 1", " ".repeat(55) + "4 1")) {
      assertThat(verdictLine(InMemory.execution(Ending.exit(0), output))).doesNotContain("%lld");
    }
  }

  @Test
  void mentionsMuchDebuggingOutputAtATimeLimit() throws Exception {
    Ending late = Ending.stopped(Verdict.TIME_LIMIT, "late");
    assertThat(verdictLine(new Execution(late, Duration.ZERO, "", "", 7_100_000)))
        .contains("printed 7.1 MB on standard error");
    assertThat(verdictLine(InMemory.execution(late, "x".repeat(3_000_000))))
        .contains("printed 3.0 MB on standard output");
    assertThat(verdictLine(new Execution(late, Duration.ZERO, "", "", 900))).endsWith(": late");
  }

  @Test
  void suggestsPyPyOnlyWhereTheInputIsLarge() throws Exception {
    Build build = build("a.py", "while True: pass");
    Execution late = InMemory.execution(Ending.stopped(Verdict.TIME_LIMIT, "late"), "");
    SolvedInput large = new SolvedInput(Family.MIXED.generate(1, 5000, 5, Family.OWN_WINDOW));
    assertThat(verdictLine(build, new GradedRun(large, late)))
        .endsWith("install PyPy, and set the environment variable PYTHON to pypy3");
    assertThat(verdictLine(build, new GradedRun(INPUT, late))).endsWith(": late");
  }

  private static String verdictLine(Execution execution) throws IOException {
    return verdictLine(Build.typed(List.of("solution")), new GradedRun(INPUT, execution));
  }

  private static String verdictLine(Build build, GradedRun run) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new FailureReport(build, new Report(out, Report.Screen.FILE), Optional.empty()).verdict(run);
    List<String> lines = out.toString(UTF_8).lines().toList();
    return lines.get(lines.size() - 2);
  }
}
