package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A shell and stand-in tools, for running the launcher as a user would. */
abstract class LauncherFixture {
  /** The shell spells the names, so that the test's own locale does not matter. */
  private static final String NAMES =
      "russian=$(printf '\\320\\277\\320\\260') invalid=$(printf 'x\\377'); ";

  static final String CLONE = "\"$SHARED/my clone $russian\"";

  static final List<String> PARTS =
      List.of("gooseberry", "pom.xml", "LICENSE", ".mvn", "examples", "solutions", "src/main");

  @TempDir static Path shared;
  @TempDir Path folder;

  /** Copies the built clone, and returns a line that runs the copy. */
  String copyOfTheClone() throws Exception {
    tool("mvn", "mkdir target; cp \"$SHARED\"/my*/target/gooseberry.jar target");
    shell("cp -Rp " + CLONE + " copy");
    return "PATH=$PWD/bin:$PATH copy/gooseberry";
  }

  void tool(String name, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  Run shell(String line) throws Exception {
    return shell(folder, line);
  }

  static Run shell(Path folder, String line) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", NAMES + line);
    builder
        .environment()
        .putAll(
            Map.of(
                "LANG", "C.UTF-8",
                "SHARED", shared.toString(),
                "G", shared.resolve("link").toString(),
                "JAVA", Run.JAVA,
                "JAVA_HOME", System.getProperty("java.home"),
                "IN", shared.resolve("sample.in").toString(),
                "ANS", shared.resolve("sample.ans").toString()));
    return Run.process(Path.of(Inputs.SAMPLE), builder.directory(folder.toFile()));
  }

  static void copy(Path source, Path clone) throws IOException {
    try (Stream<Path> paths = Files.walk(source)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Files.createDirectories(clone.resolve(file).getParent());
        Files.copy(file, clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }
}
