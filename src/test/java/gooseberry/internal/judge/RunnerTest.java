package gooseberry.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class RunnerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          true                                @ ACCEPTED      @ ''
          cat; cat /dev/stdin >&2             @ ACCEPTED      @ ''
          head -c 40000000 /dev/zero >&2      @ ACCEPTED      @ ''
          exit 7                              @ RUNTIME_ERROR @ exit code 7
          kill -SEGV $$                       @ RUNTIME_ERROR @ exit code 139 (segmentation fault)
          yes                                 @ OUTPUT_LIMIT  @ printed more than 16 MB
          head -c 900000000 /dev/zero | tail  @ MEMORY_LIMIT  @ used more than 512 MB
          """)
  void namesHowAProgramEnded(String script, Outcome outcome, String reason) throws Exception {
    Result result = run(script, Duration.ofMinutes(2));
    assertThat(result.outcome()).isEqualTo(outcome);
    assertThat(result.reason()).isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource({"wait,1,TIME_LIMIT", "true,120,ACCEPTED"})
  void leavesNoChildBehindNotEvenAnOrphan(String ending, int seconds, Outcome outcome)
      throws Exception {
    Result result =
        run("(sleep 600 & echo $!); sleep 600 & echo $!; " + ending, Duration.ofSeconds(seconds));
    assertThat(result.outcome()).isEqualTo(outcome);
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

  @Test
  void saysWhenACommandCannotStart() {
    assertThatIOException()
        .isThrownBy(() -> new Runner(folder).runTool(List.of("./no such program")))
        .withMessage("cannot run ./no such program: No such file or directory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          class Helper {} class Sol { public static void main(String[] a) { System.out.print(7); } }
          package my.code; public final class Odd { public static void main(String[] a) { System.out.print(7); } }
          /* public class No { */ class A { char c = '{'; public class B {} } public class C { public static void main(String[] a) { System.out.print(7); } }
          """)
  void runsJavaWhateverItsClassIsCalled(String code) throws Exception {
    Runner runner = new Runner(folder);
    List<String> command =
        new Toolchain(runner).build(Files.writeString(folder.resolve("my solution.java"), code));
    assertThat(runner.runTool(command).output()).isEqualTo("7");
  }

  private Result run(String script, Duration limit) throws Exception {
    return new Runner(folder).run(List.of("sh", "-c", script), new byte[1 << 20], limit);
  }
}
