package gooseberry.internal.judge.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import gooseberry.internal.judge.build.Build;
import gooseberry.testing.Puppet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the runner does on every system. LinuxRunnerTest has the rest. */
class RunnerTest {
  private static final Duration LONG = Duration.ofMinutes(2);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "exit 0,       ACCEPTED,      exit code 0",
    "flood errors, ACCEPTED,      exit code 0",
    "exit 7,       RUNTIME_ERROR, exit code 7",
    "exit 127,     RUNTIME_ERROR, exit code 127",
    "flood output, OUTPUT_LIMIT,  printed more than 16 MB"
  })
  void namesHowAProgramEnded(String script, Verdict verdict, String words) throws Exception {
    Execution result = run(script, LONG);
    assertThat(result.ending().verdict()).isEqualTo(verdict);
    assertThat(result.ending().words()).isEqualTo(words);
    assertThat(result.errorBytes() > RunFiles.OUTPUT_BYTES).isEqualTo(script.endsWith("errors"));
  }

  @Test
  void sleepTimesOut() throws Exception {
    assertThat(run("sleep 600", Duration.ofSeconds(1)).ending().words())
        .matches("still running after 1 s \\((\\S+ s of CPU time, )?\\S+ s by the clock\\)");
  }

  @Test
  void endsAChildThatItHasSeen() throws Exception {
    String child = run("spawn 600 sleep 1", LONG).output().strip();
    assertThat(ProcessHandle.of(Long.parseLong(child)).map(ProcessHandle::onExit).stream())
        .allSatisfy(exit -> assertThat(exit).succeedsWithin(LONG));
  }

  @ParameterizedTest
  @ValueSource(strings = {"./no such program", "pom.xml"})
  void saysWhenACommandCannotStart(String command) {
    Invocation program = Build.typed(List.of(command)).invocation();
    assertThatIOException()
        .isThrownBy(() -> new Runner(folder).run(program, new byte[0], LONG))
        .withMessageStartingWith("cannot run " + command + ": ");
  }

  @Test
  void aTypedCommandHasTheUsersFolder() throws Exception {
    assertThat(run("list .", LONG).output()).contains("pom.xml");
  }

  @Test
  void aTypedJvmGetsALargeStackAndAHeapThatFitsTheLimit() throws Exception {
    List<String> lines = run("recurse 200000 heap size", LONG).output().lines().toList();
    assertThat(lines).first().isEqualTo("200000");
    assertThat(lines).last().asString().asInt().isLessThan(450);
  }

  @Test
  void eachRunHasAnEmptyFolderOfItsOwnAndLeavesNone() throws Exception {
    Runner runner = new Runner(folder);
    List<String> command = Puppet.command("list . touch mine sleep 1 list .".split(" "));
    Invocation program = Invocation.of(command, Invocation.Folder.EMPTY);
    try (Workers workers = new Workers(1)) {
      Future<Execution> other = workers.start(() -> runner.run(program, new byte[0], LONG));
      assertThat(runner.run(program, new byte[0], LONG).output())
          .isEqualTo("[]\n[mine]\n")
          .isEqualTo(other.get().output());
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRunWhoseInputCannotBeWrittenLeavesNothing() throws IOException {
    Files.createDirectories(folder.resolve("1/stdin"));
    assertThatIOException().isThrownBy(() -> run("exit 0", LONG)).withMessageContaining("TMPDIR");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void onlyLinuxsProcFolderTellsOfProcesses() {
    assertThat(LinuxProcFiles.list("").isEmpty()).isNotEqualTo(OS.LINUX.isCurrentOs());
    assertThat(LinuxProcFiles.read("self/status").isEmpty()).isNotEqualTo(OS.LINUX.isCurrentOs());
  }

  @Test
  void timeInWhichTheJudgeStoodStillDoesNotCount() throws Exception {
    Stopwatch stopwatch = new Stopwatch();
    Thread.sleep(300);
    stopwatch.tick();
    stopwatch.read(List.of());
    assertThat(stopwatch.time()).isEqualTo(Duration.ofMillis(100));
  }

  private Execution run(String script, Duration limit) throws Exception {
    Invocation program = Build.typed(Puppet.command(script.split(" "))).invocation();
    return new Runner(folder).run(program, new byte[1 << 20], limit);
  }
}
