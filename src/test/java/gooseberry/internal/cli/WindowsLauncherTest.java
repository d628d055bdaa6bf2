package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs lines of cmd.exe in one clone, with the sample as standard input. */
@EnabledOnOs(value = OS.WINDOWS, disabledReason = "only Windows has cmd.exe")
@Execution(ExecutionMode.SAME_THREAD)
class WindowsLauncherTest {
  private static final Run SOLVED = Cli.run(Inputs.SAMPLE);
  private static final List<String> PARTS =
      List.of("gooseberry.cmd", "pom.xml", "LICENSE", ".mvn", "examples", "solutions", "src/main");

  private static Path clone;

  @BeforeAll
  static void buildsOnFirstUse(@TempDir Path folder) throws Exception {
    Path first = folder.resolve("my clone (1) & co");
    for (String part : PARTS) {
      copy(Path.of(part), first);
    }
    // From outside, the launcher has to spell the whole path.
    Run run = Run.process(Path.of(Inputs.SAMPLE), cmd(folder, "\"" + first + "\\gooseberry.cmd\""));
    assertThat(run.err()).contains("building");
    assertThat(run.out()).isEqualTo(SOLVED.out());
    clone = Files.move(first, folder.resolve("мой клон (1) & co"));
  }

  @Test
  void passesOnInputArgumentsAndTheExitCode() throws Exception {
    assertThat(run(".\\gooseberry")).isEqualTo(SOLVED);
    assertThat(run(".\\gooseberry check examples\\sample.in nowhere").code()).isEqualTo(2);
    for (String name : List.of("a (1) & b!,=.in", "тест (1) & b.in")) {
      assertThat(run(".\\gooseberry generate ties --days=3 -o \"" + name + "\"").code()).isZero();
      assertThat(clone.resolve(name)).isNotEmptyFile();
    }
  }

  @Test
  void standardErrorIsUtf8InAnyCodePage() throws Exception {
    assertThat(run(".\\gooseberry нет.in").err()).startsWith("gooseberry: нет.in: no such file");
  }

  @Test
  void aPrintedCommandCanBePasted() throws Exception {
    Files.writeString(clone.resolve("it's (a) & b.java"), "not a program");
    String advice = run(".\\gooseberry \"it's (a) & b.java\"").err();
    String command = advice.split("to test it, run ", -1)[1].strip();
    assertThat(run(command).out()).contains("compile error");
  }

  @Test
  void buildsAgainAfterAChangeWhileAnEarlierRunHoldsItsJar() throws Exception {
    Process earlier = cmd(clone, ".\\gooseberry generate ties --cases 9 --days 20000").start();
    try (InputStream unread = earlier.getInputStream()) {
      assertThat(unread.read()).isEqualTo('9');
      Path source = clone.resolve("src/main/java/gooseberry/Plan.java");
      Files.writeString(source, "// changed\n", StandardOpenOption.APPEND);

      Run rebuilt = run(".\\gooseberry");

      assertThat(rebuilt.err()).contains("building");
      assertThat(rebuilt.out()).isEqualTo(SOLVED.out());
      assertThat(earlier.isAlive()).isTrue();
      unread.readAllBytes();
    }
    assertThat(earlier.waitFor()).isZero();
    assertThat(run(".\\gooseberry")).isEqualTo(SOLVED);
    assertThat(clone.resolve("target/launcher").toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"solve, 1", "check, 3"})
  void aJvmThatCannotStartGivesNoVerdict(String command, int code) throws Exception {
    Run run = run(".\\gooseberry " + command, Map.of("GOOSEBERRY_OPTS", "-Xmx1k"));
    assertThat(run.err()).contains("from JAVA_HOME, cannot start with -Xmx1k");
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JAVA_HOME         | C:\\no (x86) & such | JAVA_HOME is "C:\\no (x86) & such", which has no
          JAVA_TOOL_OPTIONS | -Xmx1k              | from JAVA_HOME, is too old or cannot start
          """)
  void saysWhichJavaFailed(String variable, String value, String message) throws Exception {
    Run run = run(".\\gooseberry judge a.py", Map.of(variable, value));
    assertThat(run.err()).contains(message, "install a JDK, 17 or later");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void saysWhatToInstall(@TempDir Path unbuilt) throws Exception {
    for (String part : PARTS) {
      copy(Path.of(part), unbuilt);
    }
    ProcessBuilder cmd = cmd(unbuilt, ".\\gooseberry validate");
    cmd.environment().keySet().removeIf("PATH"::equalsIgnoreCase);
    cmd.environment().put("PATH", System.getenv("SystemRoot") + "\\System32");
    Run noMaven = Run.process(Path.of(Inputs.SAMPLE), cmd);
    assertThat(noMaven.err()).contains("install Maven, 3.6.3 or later");
    assertThat(noMaven.code()).isEqualTo(3);

    cmd.environment().remove("JAVA_HOME");
    Run noJava = Run.process(Path.of(Inputs.SAMPLE), cmd);
    assertThat(noJava.err()).contains("no java.exe on the PATH", "install a JDK");
    assertThat(noJava.code()).isEqualTo(3);
  }

  private static Run run(String line) throws Exception {
    return run(line, Map.of());
  }

  private static Run run(String line, Map<String, String> variables) throws Exception {
    ProcessBuilder cmd = cmd(clone, line);
    cmd.environment().putAll(variables);
    return Run.process(Path.of(Inputs.SAMPLE), cmd);
  }

  /** The line goes in a variable, out of reach of the way that Java quotes arguments. */
  private static ProcessBuilder cmd(Path folder, String line) throws IOException {
    Files.writeString(folder.resolve("line.cmd"), "@%LINE%\r\n");
    ProcessBuilder cmd = new ProcessBuilder("cmd", "/d", "/c", ".\\line.cmd");
    cmd.environment().put("LINE", line);
    cmd.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return cmd.directory(folder.toFile());
  }

  private static void copy(Path part, Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(part)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.copy(file, folder.resolve(file));
      }
    }
  }
}
