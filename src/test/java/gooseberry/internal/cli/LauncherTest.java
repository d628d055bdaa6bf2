package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  @Test
  void buildsOnFirstUseAndAfterAChangeThroughALinkUnderAPathWithSpaces() throws Exception {
    Path clone = folder.resolve("my clone");
    for (String part :
        List.of("gooseberry", "pom.xml", ".mvn", "examples", "solutions", "src/main")) {
      copy(Path.of(part), clone);
    }
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/gooseberry"));
    Run solved = Cli.run(Inputs.SAMPLE);

    Run first = launch();
    assertThat(first.err()).contains("building");
    assertThat(first.out()).isEqualTo(solved.out());
    assertThat(launch()).isEqualTo(solved);
    assertThat(
            Run.process(
                Path.of(Inputs.SAMPLE),
                Run.JAVA,
                "-jar",
                clone + "/target/gooseberry.jar",
                "submission"))
        .isEqualTo(Cli.run("submission"));

    Files.writeString(
        clone.resolve("src/main/resources/gooseberry/internal/cli/build.properties"),
        "version=changed\n");
    assertThat(launch("--version").out()).isEqualTo("gooseberry changed\n");
    assertThat(launch()).isEqualTo(solved);
  }

  private Run launch(String... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("./link"), Stream.of(args)).toList());
    return Run.process(Path.of(Inputs.SAMPLE), builder.directory(folder.toFile()));
  }

  private static void copy(Path source, Path clone) throws IOException {
    try (Stream<Path> paths = Files.walk(source)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Files.createDirectories(clone.resolve(file).getParent());
        Files.copy(file, clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }
}
