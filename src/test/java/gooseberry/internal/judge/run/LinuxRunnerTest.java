package gooseberry.internal.judge.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gooseberry.internal.judge.build.Build;
import gooseberry.testing.Campaign;
import gooseberry.testing.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "signals, ulimit, orphans and /proc")
class LinuxRunnerTest {
  private static final Duration LONG = Duration.ofMinutes(2);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          cat; cat /dev/stdin >&2 @ ACCEPTED      @ exit code 0
          nowhere                 @ RUNTIME_ERROR @ exit code 127
          kill -SEGV $$           @ RUNTIME_ERROR @ exit code 139 (segmentation fault)
          yes                     @ OUTPUT_LIMIT  @ printed more than 16 MB
          """)
  void namesHowAProgramEnded(String script, Verdict verdict, String reason) throws Exception {
    Execution result = run(script, LONG);
    assertThat(result.ending().verdict()).isEqualTo(verdict);
    assertThat(result.ending().words()).isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource({"wait,1,TIME_LIMIT", "true,120,ACCEPTED"})
  void leavesNoChildBehindNotEvenAnOrphan(String ending, int seconds, Verdict verdict)
      throws Exception {
    Execution result =
        run("(sleep 600 & echo $!); sleep 600 & echo $!; " + ending, Duration.ofSeconds(seconds));
    assertThat(result.ending().verdict()).isEqualTo(verdict);
    // An ended process that nobody has reaped yet still has its id, but no command.
    assertThat(result.output().lines())
        .hasSize(2)
        .allSatisfy(
            id ->
                assertThat(
                        ProcessHandle.of(Long.parseLong(id))
                            .flatMap(child -> child.info().command()))
                    .isEmpty());
  }

  /** Each env starts the next, so the orphan is often between two programs when it is sought. */
  @RepeatedTest(20)
  void findsAnOrphanThatIsStartingAProgram() throws Exception {
    String orphan = run("env ".repeat(200) + "sleep 20 & echo $!", LONG).output().strip();
    assertThat(ProcessHandle.of(Long.parseLong(orphan)).flatMap(child -> child.info().command()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ./no such program @ No such file or directory
          ./pom.xml         @ Permission denied; the file may not be run as it is: build it, or name the program that runs it first
          benchmark         @ No such file or directory; for the file in this folder, put ./ before its name
          """)
  void saysWhenACommandCannotStart(String command, String cause) {
    assertThatIOException()
        .isThrownBy(
            () ->
                new Runner(folder)
                    .run(Build.typed(List.of(command)).invocation(), new byte[0], LONG))
        .withMessage("cannot run " + command + ": " + cause);
  }

  @Test
  void aTypedCommandHasALargeStack() throws Exception {
    assertThat(run("ulimit -s", LONG).output()).isEqualTo("262144\n");
  }

  /** Eight children share one core, so for seven eighths of the time each stands waiting. */
  @Test
  void waitingForACoreDoesNotCount() throws Exception {
    Tool.TASKSET.require();
    assumeTrue(Files.exists(Path.of("/proc/self/schedstat")), "the kernel reports no waits");
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "there is one core");
    String script =
        """
        taskset -cp $(taskset -cp $$ | sed 's/.*[ ,-]//') $$ || exit
        for child in 1 2 3 4 5 6 7 8; do
          (i=0; while [ $i -lt 80000 ]; do i=$((i + 1)); done) &
        done
        wait
        """;
    long start = System.nanoTime();
    Execution result = run(script, LONG);
    assertThat(result.ending().verdict()).as(result.errors()).isEqualTo(Verdict.ACCEPTED);
    assertThat(result.time().toNanos()).isLessThan((System.nanoTime() - start) * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sleep 600", "while :; do :; done", "yes | cat >/dev/null"})
  void sleepAndWorkBothTimeOut(String script) throws Exception {
    assertThat(run(script, Duration.ofMillis(200)).ending().words())
        .matches("still running after 0.2 s \\(\\S+ s of CPU time, \\S+ s by the clock\\)");
  }

  @Test
  void holdsAllOfAProgramsProcessesToItsMemory() throws Exception {
    assertThat(Build.typed(List.of("true")).invocation().megabytes()).hasValue(512);
    int megabytes = Campaign.size(32, 512);
    List<String> command = List.of("sh", "-c", "head -c 900000000 /dev/zero | tail");
    Execution result =
        new Runner(folder)
            .run(
                Invocation.of(command, Invocation.Folder.EMPTY).limitedTo(megabytes),
                new byte[0],
                LONG);
    assertThat(result.ending().verdict()).isEqualTo(Verdict.MEMORY_LIMIT);
    assertThat(result.ending().words()).isEqualTo("used more than " + megabytes + " MB");
  }

  private Execution run(String script, Duration limit) throws Exception {
    return new Runner(folder)
        .run(Build.typed(List.of("sh", "-c", script)).invocation(), new byte[1 << 20], limit);
  }
}
