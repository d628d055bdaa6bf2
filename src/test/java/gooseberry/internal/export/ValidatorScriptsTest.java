package gooseberry.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.seasons.suite.Suite;
import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The package's validators, built as BAPCtools does: in a folder of links to their files. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the scripts are in sh, for POSIX judges")
@Execution(ExecutionMode.SAME_THREAD)
class ValidatorScriptsTest {
  private static final List<String> FILES = List.of("Main.java", "build", "run");
  private static final List<String> VALIDATORS =
      List.of("input_validators/format", "output_validators/replay");
  private static final String VALIDATE = "input_validators/format/run";
  private static final String CHECK = "output_validators/replay/run \"$1\" \"$2\" ./";

  private static Path root;
  private static Path links;

  @BeforeAll
  static void build(@TempDir Path scratch) throws Exception {
    root = scratch.resolve("package");
    links = scratch.resolve("links");
    ProblemPackage.write(root, Suite.tests().subList(0, 1));
    for (String validator : VALIDATORS) {
      Path folder = Files.createDirectories(links.resolve(validator));
      for (String file : FILES) {
        Files.createSymbolicLink(folder.resolve(file), root.resolve(validator).resolve(file));
      }
      assertThat(shell(validator + "/build", Inputs.SAMPLE)).isZero();
    }
  }

  @Test
  void theBuildMakesJava17ClassesOutsideThePackage() throws IOException {
    for (String validator : VALIDATORS) {
      assertThat(root.resolve(validator).toFile().list()).hasSameElementsAs(FILES);
      byte[] main = Files.readAllBytes(links.resolve(validator).resolve("Main.class"));
      assertThat(main[7]).as("the class file's major version").isEqualTo((byte) 61);
    }
  }

  @Test
  void theySpeakThePackageProtocol() throws Exception {
    String junk = Files.write(links.resolve("junk"), new byte[] {0, -1, 7}).toString();
    assertThat(shell(VALIDATE, Inputs.SAMPLE)).isEqualTo(42);
    assertThat(shell(VALIDATE, junk)).isEqualTo(43);
    assertThat(shell(CHECK, Inputs.SAMPLE_ANSWER)).isEqualTo(42);
    assertThat(shell(CHECK, junk)).isEqualTo(43);
    assertThat(links.resolve("judgemessage.txt"))
        .content()
        .startsWith("wrong output format case 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC ",
        "JAVA_TOOL_OPTIONS=-Xms300m ",
        "JDK_JAVA_OPTIONS=-XX:+UseParallelGC ",
        "_JAVA_OPTIONS=-XX:+UseG1GC "
      })
  void theTuningYieldsToTheUsersOptions(String options) throws Exception {
    assertThat(shell(options + VALIDATE, Inputs.SAMPLE)).isEqualTo(42);
    assertThat(shell(options + CHECK, Inputs.SAMPLE_ANSWER)).isEqualTo(42);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"JAVA_TOOL_OPTIONS=-Xmx1k ", "JDK_JAVA_OPTIONS=-XX:+Nonsense ", "PATH=/nowhere "})
  void aJvmThatCannotStartGivesNoVerdict(String options) throws Exception {
    assertThat(shell(options + VALIDATE, Inputs.SAMPLE)).isNotIn(0, 42, 43);
    assertThat(shell(options + CHECK, Inputs.SAMPLE_ANSWER)).isNotIn(0, 42, 43);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux enforces ulimit -v")
  void theyFitInTwoGigabytesOfAddressSpace() throws Exception {
    String limit = "ulimit -v 2097152 && ";
    assertThat(shell(limit + VALIDATORS.get(0) + "/build", Inputs.SAMPLE)).isZero();
    assertThat(shell(limit + CHECK, Inputs.SAMPLE_ANSWER)).isEqualTo(42);
    assertThat(shell(limit + "JAVA_TOOL_OPTIONS=-ea " + CHECK, Inputs.SAMPLE_ANSWER)).isEqualTo(42);
  }

  /** Runs a line among the links, with the sample as $1 and its answer as $2. */
  private static int shell(String line, String input) throws Exception {
    String sample = Path.of(Inputs.SAMPLE).toAbsolutePath().toString();
    String answer = Path.of(Inputs.SAMPLE_ANSWER).toAbsolutePath().toString();
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", line, "sh", sample, answer);
    return Run.process(Path.of(input), shell.directory(links.toFile())).code();
  }
}
