package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Full;
import gooseberry.testing.Manual;
import gooseberry.testing.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types the README's commands, but for Maven's, into an interactive shell in a fresh copy. */
@Full
@DisabledOnOs(OS.WINDOWS)
class PastedCommandsTest extends LauncherFixture {
  @ParameterizedTest
  @CsvSource({"BASH, bash --norc -i", "ZSH, zsh -f -i"})
  void onlyJudgingAWrongSolutionFails(Tool tool, String interactive) throws Exception {
    tool.require();
    Tool.GCC.require();
    for (String part : PARTS) {
      copy(Path.of(part), folder.resolve("copy"));
    }
    List<String> commands =
        Manual.commands(Manual.README).stream().filter(line -> !line.startsWith("mvn ")).toList();
    List<String> typed = commands.stream().map(line -> line + "\necho $? >>../codes").toList();
    Files.write(folder.resolve("pasted"), typed);

    shell("cd copy; HISTFILE=../history " + interactive + " +m <../pasted");

    assertThat(Files.readAllLines(folder.resolve("codes")))
        .isEqualTo(commands.stream().map(line -> line.contains(" judge ") ? "1" : "0").toList());
  }
}
