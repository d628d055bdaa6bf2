package gooseberry.internal.judge.grade;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.judge.run.Execution;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports that are slow or awkward to provoke; CausesTest provokes the others. */
class DiagnosisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          Exception: java.lang.OutOfMemoryError thrown from the UncaughtExceptionHandler in thread "main" @ java.lang.OutOfMemoryError @ true
          Exception in thread "main" java.lang.OutOfMemoryError: unable to create native thread @ java.lang.OutOfMemoryError: unable to create native thread @ false
          Exception in thread "main" A: b|~at M.f(M.java:1)|Caused by: C: d|~at java.base/I.g(I.java:2)|~at M.h(M.java:3) @ C: d (M.java:3) @ false
          Exception in thread "say "x"" A: b|~at M.f(M.java:1) @ A: b (M.java:1) @ false
          Terminating due to java.lang.OutOfMemoryError: Java heap space @ java.lang.OutOfMemoryError: Java heap space @ true
          In function:|    f||Error: attempt to subscript, but |it holds 2.||Objects @ attempt to subscript, but it holds 2. @ false
          SUMMARY: AddressSanitizer: out-of-memory a.cpp:3 @ AddressSanitizer: out-of-memory a.cpp:3 @ true
          libc++abi: terminating due to uncaught exception of type std::bad_alloc: std::bad_alloc @ std::bad_alloc: std::bad_alloc @ true
          ==1==ERROR: AddressSanitizer: SEGV|SUMMARY: AddressSanitizer: SEGV a.cpp:4 in main @ AddressSanitizer: SEGV a.cpp:4 in main @ false
          solution: my sol.cpp:106: int main(): Assertion 'k' failed. @ Assertion 'k' failed (my sol.cpp:106) @ false
          A: caught|~at M.f(M.java:1)|Caused by: B: too|Exception in thread "main" C: d|~at M.g(D (1).java:2) @ C: d (D (1).java:2) @ false
          Exception in thread "main" C: d|~at M.g(M.java:2)|A: caught|~at M.f(M.java:1)|Caused by: B: too @ C: d (M.java:2) @ false
          """)
  void findsTheCause(String errors, String cause, boolean memory) {
    assertThat(fatalError(1, "debug|" + errors)).contains(cause);
    assertThat(Diagnosis.isOutOfMemory(cause)).isEqualTo(memory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          1   @ error: 3|MemoryError|i = 2~at 5
          0   @ java.lang.Error: x|~at M.f(M.java:1)|Caused by: java.lang.OutOfMemoryError|~at M.f(M.java:2)
          3   @ java.lang.Error: x|~at M.f(M.java:1)
          0   @ Traceback (most recent call last):|  File "a.py", line 1, in f|KeyError: 1
          139 @ Traceback (most recent call last):|  File "a.py", line 1, in f|KeyError: 1
          0   @ Assertion failed: it says, and goes on
          0   @ a.cpp:3:5: runtime error: overflow
          """)
  void whatTheRunSurvivedIsNoCause(int exitCode, String errors) {
    assertThat(fatalError(exitCode, errors)).isEmpty();
  }

  @Test
  void findsASanitizersRemark() {
    String summary = "SUMMARY: UndefinedBehaviorSanitizer: undefined-behavior a.cpp:3:5";
    assertThat(Diagnosis.sanitizerReport("a.cpp:3:5: runtime error: overflow\n" + summary))
        .contains("overflow (a.cpp:3:5)");
  }

  /** In the text, a bar stands for a line feed and a tilde for a tab. */
  private static Optional<String> fatalError(int exitCode, String errors) {
    String text = errors.replace('|', '\n').replace('~', '\t') + "\n";
    return Diagnosis.fatalError(new Execution(Ending.exit(exitCode), Duration.ZERO, "", text, 0));
  }
}
