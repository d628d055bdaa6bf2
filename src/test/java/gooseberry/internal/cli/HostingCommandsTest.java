package gooseberry.internal.cli;

import static gooseberry.testing.Inputs.SAMPLE;
import static gooseberry.testing.Inputs.SAMPLE_ANSWER;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.export.Accepted;
import gooseberry.testing.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** check and validate as judges call them, and submission. */
class HostingCommandsTest {
  private static final String LOG = "--testOverviewLogFileName";

  @TempDir Path folder;

  /**
   * A link to itself hides what is behind it even from root, as a locked folder does from others.
   */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a plain user may not make a symbolic link")
  void aFileThatCannotBeLookedUpIsNotCalledMissing() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Path hidden = loop.resolve("file");

    Run check = Cli.run("check", SAMPLE, hidden);
    assertThat(check.code()).as("the jury's fault, not the contestant's").isEqualTo(3);
    assertThat(check.err()).startsWith("FAIL " + hidden + ": ").doesNotContain("no such file");
    assertThat(Cli.run("validate", hidden).err())
        .startsWith("FAIL " + hidden + ": ")
        .doesNotContain("no such file");
    assertThat(Cli.run("submission", "--output", hidden).err())
        .startsWith("gooseberry: " + loop + ": ")
        .doesNotContain("does not exist");
  }

  @Test
  void onePathTakesReportAfterReport() throws IOException {
    Path report = Files.createFile(folder.resolve("report"));
    assertThat(Cli.fed("4 9", "check", SAMPLE, "-", SAMPLE_ANSWER, report).code()).isOne();
    assertThat(report).content().startsWith("case 1: the number of purchases is 9");
    assertThat(Cli.run("check", SAMPLE, "nowhere", SAMPLE_ANSWER, report).code()).isEqualTo(2);
    assertThat(report).hasContent("checker: nowhere: no such file");
    assertThat(Cli.run("check", "nowhere", "-", SAMPLE_ANSWER, report, "-APPES").code())
        .isEqualTo(3);
    assertThat(report)
        .content()
        .endsWith("<result outcome = \"fail\">nowhere: no such file</result>\n");
    assertThat(
            Cli.run(
                "check",
                "--testset",
                "tests",
                SAMPLE,
                SAMPLE_ANSWER,
                "--group",
                "",
                SAMPLE_ANSWER,
                report))
        .isEqualTo(new Run(0, "", "ok 10 cases, all optimal\n"));
    assertThat(Files.readString(report)).isEqualTo("10 cases, all optimal");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keep",
        "1\n1 1\n1\n1\n",
        "<?xml version=\"1.0\"?><project/>",
        "case 1: a\nb\n",
        "\n"
      })
  void aReportOrALogReplacesNothingElse(String text) throws IOException {
    Path mine = Files.writeString(folder.resolve("mine"), text);
    assertThat(
            List.of(
                Cli.run("check", SAMPLE, SAMPLE_ANSWER, SAMPLE_ANSWER, mine),
                Cli.run("validate", SAMPLE, LOG, mine)))
        .allMatch(run -> run.code() == 3 && run.err().contains("is left as it is"));
    assertThat(Files.readString(mine)).isEqualTo(text);
  }

  @Test
  void aReportIsNeverAFileToBeReadEvenAnEmptyOneUnderAnotherName() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty"));
    assertIsRefusedAsTheReport(empty, empty);
    assertIsRefusedAsTheReport(Files.createLink(folder.resolve("hard"), empty), empty);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a plain user may not make a symbolic link")
  void aReportIsNeverASymbolicLinkToAFileToBeRead() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty"));
    assertIsRefusedAsTheReport(Files.createSymbolicLink(folder.resolve("soft"), empty), empty);
  }

  private static void assertIsRefusedAsTheReport(Path report, Path read) {
    assertThat(
            List.of(
                Cli.run("check", read, SAMPLE_ANSWER, SAMPLE_ANSWER, report),
                Cli.run("check", SAMPLE, read, SAMPLE_ANSWER, report),
                Cli.run("check", SAMPLE, SAMPLE_ANSWER, read, report)))
        .allMatch(run -> run.code() == 3 && run.err().contains("also to be read"));
    assertThat(read).isEmptyFile();
  }

  @Test
  void aReportThatCannotBeWrittenIsAFail() {
    for (Path report : List.of(folder, folder.resolve("no/report"))) {
      Run run = Cli.run("check", SAMPLE, SAMPLE_ANSWER, SAMPLE_ANSWER, report);
      assertThat(run.code()).isEqualTo(3);
      assertThat(run.err()).startsWith("FAIL cannot write " + report).hasLineCount(1);
    }
  }

  @Test
  void onlyAValidInputIsLogged() throws IOException {
    Path log = folder.resolve("log");
    assertThat(Cli.fed("0/", "validate", LOG, log).code()).isEqualTo(3);
    assertThat(log).doesNotExist();
    assertThat(Cli.fed("1/1 1/1/1/", "validate", LOG, log).code()).isZero();
    assertThat(Cli.run("validate", "--testset", "tests", "--group", "1", LOG, log, SAMPLE))
        .isEqualTo(new Run(0, "", ""));
    String text = Files.readString(log);
    assertThat(text).contains("variable \"t\"\n");
    assertThat(Cli.run("validate", SAMPLE, LOG, "stdout")).isEqualTo(new Run(0, text, ""));
    assertThat(Cli.run("validate", SAMPLE, LOG, "stderr")).isEqualTo(new Run(0, "", text));
  }

  @Test
  void validateReadsARealPipe() throws Exception {
    String classes = System.getProperty("java.class.path");
    Process validate =
        new ProcessBuilder(Run.JAVA, "-cp", classes, Main.class.getName(), "validate").start();
    try (OutputStream pipe = validate.getOutputStream()) {
      Files.copy(Path.of(SAMPLE), pipe);
    }
    assertThat(validate.getErrorStream()).isEmpty();
    assertThat(validate.waitFor()).isZero();
  }

  @Test
  void submissionPrintsTheChosenFileExactly() throws IOException {
    assertThat(Cli.run("submission"))
        .isEqualTo(new Run(0, Files.readString(Path.of("solutions/Main.java")), ""))
        .isEqualTo(Cli.run("submission", "--language", "java"));
    assertThat(Cli.run("submission", "--language", "cpp"))
        .isEqualTo(new Run(0, Files.readString(Path.of("solutions/main.cpp")), ""))
        .isEqualTo(Cli.run("submission", "--language", "C++"));
    assertThat(Cli.run("submission", "--tuned"))
        .isEqualTo(new Run(0, Accepted.TUNED.source(), ""))
        .isEqualTo(Cli.run("submission", "--tuned", "--language", "java"));
  }

  @ParameterizedTest
  @CsvSource({"sol.cpp, main.cpp", "SOL.CC, main.cpp", "A.java, Main.java", "cpp, Main.java"})
  void theFilesNamePicksTheSubmissionsLanguage(String name, String solution) {
    assertThat(Cli.run("submission", "--output", folder.resolve(name)).code()).isZero();
    assertThat(folder.resolve(name)).hasSameTextualContentAs(Path.of("solutions", solution));
  }

  @ParameterizedTest
  @CsvSource({
    "--language=cpp, Main.java, main.cpp",
    "--language=java, sol.cpp, Main.java",
    "--tuned=false, sol.py, Main.java",
    "--tuned, sol.cpp, Main.java"
  })
  void aSubmissionIsRefusedTheOtherLanguagesName(String option, String name, String advised) {
    Run run = Cli.run("submission", option, "--output", folder.resolve(name));
    assertThat(run.err()).contains(name + " is no name for ", "write --output " + advised);
    assertThat(run.code()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
    assertThat(Cli.run("submission", option, "--output", folder.resolve(advised)).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          submission --tuned --language cpp | 2 | gooseberry: the tuned solver is only in Java
          submission --language python      | 2 | gooseberry: --language is 'python'; expected java or cpp
          check a b c -appes                | 3 | FAIL -appes needs a report file
          check a b c -                     | 3 | FAIL cannot write -: expected the name of a file
          check a b c ./b                   | 3 | FAIL cannot write ./b: it is also to be read, as b
          check a b c d e                   | 3 | FAIL Unmatched argument
          validate --group                  | 3 | FAIL Missing required parameter
          """)
  void refusesInOneLine(String args, int code, String message) {
    Run run = Cli.run((Object[]) args.split(" "));
    assertThat(run.err()).startsWith(message).hasLineCount(1);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).isEmpty();
  }
}
