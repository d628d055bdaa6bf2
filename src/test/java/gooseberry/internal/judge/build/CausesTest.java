package gooseberry.internal.judge.build;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.run.Verdict;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What judge says of the cause of a failure, in each language. */
@DisabledOnOs(OS.WINDOWS)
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
          A.java @ new Error("x").printStackTrace(); @ WRONG_ANSWER @ ; java.lang.Error: x (A.java:1)
          a.py   @ [][0]                            @ RUNTIME_ERROR @ a thread ended with IndexError: list index out of range (a.py:2)
          a.py   @ __import__('random').randint(2, 1) @ RUNTIME_ERROR @ (a.py:2)
          a.py   @ sys.exit()                       @ RUNTIME_ERROR @ NameError
          a.py   @ [0] * 2 ** 50                    @ MEMORY_LIMIT  @ MemoryError (a.py:2)
          a.py   @ open('output.txt', 'w')          @ WRONG_ANSWER  @ does it print to sys.stdout and not to a file?
          A.java @ new java.io.PrintWriter(System.out).print(1); @ WRONG_ANSWER @ is the writer flushed
          a.cpp  @ return 0;                        @ WRONG_ANSWER  @ redirected to a file, as by freopen? Use the standard streams
          a.cpp  @ __builtin_printf("%I64d 0", 1LL << 40); @ WRONG_ANSWER @ write %lld
          a.cpp  @ std::vector<int>().at(0);        @ RUNTIME_ERROR @ (aborted); std::out_of_range
          a.cpp  @ static void* volatile p = operator new(1L << 60); @ MEMORY_LIMIT  @ std::bad_alloc
          a.cpp  @ *(volatile int*) 8 = 1;          @ RUNTIME_ERROR @ or arrays too large for memory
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
    GradedRun result = attempt(file, template.replace("BODY", body));
    assertThat(result.reason()).contains(cause);
    assertThat(result.verdict()).isEqualTo(verdict);
  }

  @Test
  void namesTheUsersJavaFileInACrash() throws Exception {
    GradedRun run = attempt("Mine.java", "public class Main {\n" + MAIN + " { a[0] = \"\"; } }");
    assertThat(run.reason()).endsWith("(Mine.java:2)");
    assertThat(run.execution.errors()).contains("Main.main(Mine.java:2)");
  }

  @Test
  void keepsTheWarningsThatMeanUndefinedBehaviour() throws Exception {
    String code =
        """
        #include <cstdio>
        int unused(int a, unsigned b) { int c; return a < b; }
        int lacking(int a) { printf("%lld %d", 1L, sizeof a + size_t(1)); }
        int main() { int x; printf("%d", 1LL << 40); return lacking(x); }
        """;
    assertThat(build("a.cpp", code).warnings().lines())
        .anyMatch(line -> line.matches("a.cpp:3:.*-Wreturn-type]"))
        .anyMatch(line -> line.matches("a.cpp:4:.*-Wformat=?]"))
        .anyMatch(line -> line.matches("a.cpp:4:.*-Wuninitialized]"))
        .noneMatch(line -> line.matches("a.cpp:2:.*|a.cpp:3:.*-Wformat.*"));
  }

  @Test
  void suggestsPyPyWhenCpythonIsTooSlow() throws Exception {
    Build build = build("a.py", "while True: pass");
    Solution solution = Solution.of(runner(), build);
    assertThat(solution.attempt(INPUT, Duration.ofMillis(50)).reason())
        .endsWith("try PYTHON=pypy3");
  }
}
