package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
class ProcessTest {
  @TempDir Path folder;

  @Test
  void aPlainSolveLoadsNoLibraryAndLinksNoLambda() throws Exception {
    Run run = Run.process(Path.of(Inputs.SAMPLE), gooseberry("-verbose:class"));
    assertThat(run.out())
        .contains("gooseberry.internal.solver.Sweep")
        .doesNotContain("picocli.")
        .doesNotContainPattern("gooseberry\\S*Lambda");
  }

  @Test
  void memoryFollowsWhatIsReadAndRunningOutIsExplained() throws Exception {
    Path claim = Files.writeString(folder.resolve("claim"), "1\n100000000 1\n1 1 1\n");
    assertThat(Run.process(claim, gooseberry("-Xmx16m")).err()).contains("expected a_4");

    Path large =
        Files.writeString(folder.resolve("large"), "1\n4000000 1\n" + "1 ".repeat(8_000_000));
    Run run = Run.process(large, gooseberry("-Xmx16m"));
    assertThat(run.err()).startsWith("gooseberry: out of memory").contains("-Xmx").hasLineCount(1);
    assertThat(run.code()).isOne();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(120)
  void aStoppedJudgeLeavesNoChildAndNoFile() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path started = folder.resolve("started");
    ProcessBuilder builder =
        gooseberry(
            "-Xmx256m",
            "judge",
            "--time-limit",
            "600",
            "--",
            "sh",
            "-c",
            "touch \"$0\"; exec sleep 600",
            started.toString());
    builder.environment().put("TMPDIR", temporary.toString());
    Process judge = builder.start();
    while (!Files.exists(started)) {
      Thread.sleep(20);
    }
    List<ProcessHandle> children = judge.children().toList();
    assertThat(temporary).isNotEmptyDirectory();

    judge.destroy();
    judge.waitFor();

    assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(temporary).isEmptyDirectory();
  }

  private static ProcessBuilder gooseberry(String option, String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Run.JAVA,
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }
}
