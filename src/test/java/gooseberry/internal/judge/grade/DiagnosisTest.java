package gooseberry.internal.judge.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
          a.cpp:3:5: runtime error: overflow|SUMMARY: UndefinedBehaviorSanitizer: undefined-behavior a.cpp:3:5 @ overflow (a.cpp:3:5) @ false
          """)
  void findsTheCause(String errors, String cause, boolean memory) {
    assertThat(Diagnosis.cause("debug\n" + errors.replace('|', '\n').replace('~', '\t') + "\n"))
        .contains(cause);
    assertThat(Diagnosis.isOutOfMemory(cause)).isEqualTo(memory);
  }

  @Test
  void knowsWhatTheFormatOfWindowsPrintsElsewhere() {
    assertThat(List.of(" ".repeat(63) + "4 1\n", " ".repeat(53) + "-2147483648\n", "I64d 1\n"))
        .allMatch(Diagnosis::hasWindowsFormat);
    assertThat(List.of("4 1\n", " ".repeat(70) + "4 1\n", " ".repeat(55) + "4 1\n", " ".repeat(64)))
        .noneMatch(Diagnosis::hasWindowsFormat);
  }

  @Test
  void debuggingOutputIsNoCause() {
    assertThat(Diagnosis.cause("error: 3\nMemoryError\ni = 2\tat 5\n")).isEmpty();
  }
}
