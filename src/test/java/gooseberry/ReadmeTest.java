package gooseberry;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Run;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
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
