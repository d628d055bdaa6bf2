package gooseberry;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Manual;
import gooseberry.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  /** zsh and cmd.exe take # for a word, and no shell takes a prompt or a placeholder. */
  @Test
  void everyBlockOfCommandsHoldsOnlyCommands() throws IOException {
    for (Path page : Manual.pages()) {
      assertThat(page).content().doesNotContain("```console", "```bash", "```shell", "\n$ ");
      assertThat(Manual.commands(page))
          .as(page.toString())
          .noneMatch(line -> line.matches(".*[#<].*|[^=']*\\b[A-Z]{3,}\\b[^=]*"));
    }
    assertThat(Manual.commands(Manual.README)).startsWith("./gooseberry examples/sample.in");
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    Pattern link = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");
    for (Path page : Manual.pages()) {
      for (MatchResult found : link.matcher(Files.readString(page)).results().toList()) {
        Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
        assertThat(target).exists();
        if (!found.group(2).isEmpty()) {
          assertThat(Manual.anchors(target)).as(page.toString()).contains(found.group(2));
        }
      }
    }
  }

  @Test
  void theLibraryExamplePrintsWhatItsCommentsSay(@TempDir Path folder) throws Exception {
    String code = Files.readString(Path.of("README.md")).split("```java\n")[1].split("```")[0];
    Path source = Files.writeString(folder.resolve("Example.java"), code);
    Run.compile(source, "-cp", "target/classes");

    Run run =
        Run.process(
            source, Run.JAVA, "-cp", "target/classes" + File.pathSeparator + folder, "Example");

    assertThat(run.out().lines())
        .isNotEmpty()
        .containsExactlyElementsOf(
            code.lines()
                .filter(line -> line.contains("println"))
                .map(line -> line.split("// ")[1])
                .toList());
  }
}
