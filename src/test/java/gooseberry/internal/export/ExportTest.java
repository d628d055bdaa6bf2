package gooseberry.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gooseberry.internal.check.Checker;
import gooseberry.internal.generate.Suite;
import gooseberry.internal.mistakes.Specimens;
import gooseberry.internal.standalone.Submission;
import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir static Path root;
  @TempDir Path folder;

  @BeforeAll
  static void writeThePackage() throws Exception {
    ProblemPackage.write(root);
  }

  @Test
  void theSubmissionSuitsCodeforcesAndIsRight() throws Exception {
    String source = Bundle.of(Submission.class);
    assertThat(source)
        .hasSizeLessThan(64_000)
        .matches("(?s)[^{]*public final class Main \\{.*")
        .matches("\\p{ASCII}*")
        .doesNotContain("package ", "gooseberry.");
    Run.compile(Files.writeString(folder.resolve("Main.java"), source), "--release", "8");

    for (String test :
        new String[] {
          "sample/01-sample.in",
          "secret/04-rare-cases.in",
          "secret/" + Suite.tests().size() + "-slow-search.in"
        }) {
      Path input = root.resolve("data").resolve(test);
      Run run = Run.process(input, Run.JAVA, "-cp", folder.toString(), "Main");
      assertThat(
              new Checker(Inputs.stream(run.out()), null)
                  .check(Inputs.stream(Files.readString(input)))
                  .line())
          .startsWith("ok");
    }
  }

  @Test
  void holdsEveryTestAndEverySolutionCompiles() throws IOException {
    assertThat(root.resolve("data/secret").toFile().list()).hasSize(3 * (Suite.tests().size() - 1));
    assertThat(root.resolve("problem.yaml"))
        .content()
        .contains("validation: custom", "memory: 512");
    assertThat(root.resolve("problem_statement/problem.en.tex"))
        .content()
        .contains("\\problemname", "200\\,000")
        .doesNotContain("@");
    assertThat(root.toFile().list()).noneMatch(name -> name.startsWith(".gooseberry"));
    for (Class<?> wrong : Specimens.WRONG) {
      Run.compile(root.resolve("submissions/wrong_answer/" + wrong.getSimpleName() + "/Main.java"));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theValidatorsSpeakThePackageProtocol() throws Exception {
    Path input = root.resolve("data/sample/01-sample.in");
    Path junk = Files.write(folder.resolve("junk"), new byte[] {0, -1, 7});
    Path format = root.resolve("input_validators/format");
    Run.compile(format.resolve("Main.java"));
    assertThat(Run.process(input, Run.JAVA, "-cp", format.toString(), "Main").code()).isEqualTo(42);
    assertThat(Run.process(junk, Run.JAVA, "-cp", format.toString(), "Main").code()).isEqualTo(43);

    assertThat(Run.process(junk, root + "/output_validators/replay/build").code()).isZero();
    String[] run = {
      root + "/output_validators/replay/run",
      input.toString(),
      root + "/data/sample/01-sample.ans",
      folder + "/"
    };
    assertThat(Run.process(Path.of(Inputs.SAMPLE_ANSWER), run).code()).isEqualTo(42);
    assertThat(Run.process(junk, run).code()).isEqualTo(43);
    assertThat(folder.resolve("judgemessage.txt"))
        .content()
        .startsWith("wrong output format case 1");
  }

  @Test
  void refusesAFolderThatIsNotEmpty() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine"), "keep");
    assertThatIOException()
        .isThrownBy(() -> ProblemPackage.write(folder))
        .withMessageContaining("not an empty folder");
    assertThatIOException().isThrownBy(() -> ProblemPackage.write(mine));
    assertThatIOException()
        .isThrownBy(() -> ProblemPackage.write(mine.resolve("x")))
        .withMessageEndingWith("mine is not a folder");
    assertThat(folder.toFile().list()).containsExactly("mine");
    assertThat(mine).hasContent("keep");
  }

  @Test
  void leavesNothingWhenInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> ProblemPackage.write(folder.resolve("new/deeper")))
        .isInstanceOf(InterruptedException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
