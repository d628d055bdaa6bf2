package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Full;
import gooseberry.testing.Manual;
import gooseberry.testing.Run;
import gooseberry.testing.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types the README's commands, but for Maven's, into an interactive shell in a fresh copy. */
@Full
@DisabledOnOs(OS.WINDOWS)
class PastedCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"BASH, bash --norc -i +m", "ZSH, zsh -f -i +m +Z"})
  void onlyJudgingAWrongSolutionFails(Tool tool, String interactive) throws Exception {
    tool.require();
    Tool.GCC.require();
    for (String part : LauncherFixture.PARTS) {
      LauncherFixture.copy(Path.of(part), folder.resolve("copy"));
    }
    List<String> commands =
        Manual.commands(Manual.README).stream().filter(line -> !line.startsWith("mvn ")).toList();
    List<String> typed = commands.stream().map(line -> line + "\necho $? >>../codes").toList();
    ProcessBuilder shell = new ProcessBuilder(interactive.split(" "));
    shell.environment().put("HISTFILE", folder.resolve("history").toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));

    Run.process(
        Files.write(folder.resolve("pasted"), typed),
        shell.directory(folder.resolve("copy").toFile()));

    assertThat(Files.readAllLines(folder.resolve("codes")))
        .isEqualTo(commands.stream().map(line -> line.contains(" judge ") ? "1" : "0").toList());
  }
}
