package gooseberry.internal.cli;

import static gooseberry.testing.Inputs.SAMPLE;
import static gooseberry.testing.Inputs.SAMPLE_ANSWER;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void solvesTheSameWayHoweverItIsAsked() throws IOException {
    Run plain = Cli.fed(Files.readString(Path.of(SAMPLE)));
    assertThat(plain.out()).startsWith("4 2\n1 2\n5 1\n2\n");
    assertThat(
            List.of(
                Cli.run(SAMPLE),
                Cli.run("solve", SAMPLE),
                Cli.run("--", SAMPLE),
                Cli.run("solve", "--", SAMPLE)))
        .containsOnly(new Run(0, plain.out(), ""));
    assertThat(Cli.fed(plain.out(), "check", SAMPLE, "-", SAMPLE_ANSWER))
        .isEqualTo(new Run(0, "", "ok 10 cases, all optimal\n"));
  }

  @Test
  void notesATitleAndPrintsNothingBeforeAnError() {
    assertThat(Cli.fed("Input/1/1 1/9/5"))
        .isEqualTo(
            new Run(
                0,
                "5 1\n1\n",
                "gooseberry: note: skipped the title \"Input\" above the numbers\n"));
    assertThat(Cli.fed("2/1 1/1/5/1 1/1/x")).extracting(Run::code, Run::out).containsExactly(1, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nowhere.in                          | 1 | gooseberry: nowhere.in: no such file
          chekc a b                           | 2 | gooseberry: no command is called chekc; see
          slove                               | 1 | gooseberry: slove: no such file or command; see java -jar
          examples                            | 1 | gooseberry: examples: it is a folder
          solve                               | 1 | gooseberry: standard input: line 1
          --fast                              | 2 | gooseberry: Unknown option: '--fast'; see java -jar
          solve a b                           | 2 | gooseberry: Unmatched argument
          check                               | 3 | FAIL Missing required parameters
          check - -                           | 3 | FAIL only one file
          check nowhere -                     | 3 | FAIL nowhere: no such file
          check examples/sample.in nowhere    | 2 | wrong output format nowhere: no such file
          validate                            | 3 | FAIL line 1
          validate a b                        | 3 | FAIL Unmatched argument
          generate                            | 2 | gooseberry: name a FAMILY
          generate tie                        | 2 | gooseberry: no family is called tie
          generate ties --days 0              | 2 | gooseberry: --days is 0
          generate ties --days 3 --window 4   | 2 | gooseberry: --window is 4; expected 1 to 3
          generate ties --cases x             | 2 | gooseberry: Invalid value for option '--cases'
          explain examples/sample.in --case 11| 1 | gooseberry: examples/sample.in: there is no case 11
          explain --case 0                    | 2 | gooseberry: --case is 0
          explain examples/sample.in --plan - | 1 | gooseberry: standard input: case 1: line 1
          explain examples/sample.in --svg a/b| 1 | gooseberry: cannot write a/b: its folder does not exist
          judge nowhere.cpp                   | 2 | gooseberry: nowhere.cpp: no such file
          judge -- nowhere.py                 | 2 | gooseberry: nowhere.py: no such file
          judge pom.xml                       | 2 | gooseberry: pom.xml is no .cpp, .java or .py file
          judge solutions --save a.in         | 2 | gooseberry: --save takes one source
          judge a.py b.py --save a.in         | 2 | gooseberry: --save takes one source
          examples/sample.in # solve          | 2 | gooseberry: examples/sample.in is an input file, and nothing may follow it
          judge --time-limit NaN -- true      | 2 | gooseberry: Invalid value for option '--time-limit': 'NaN' is no time
          judge --time-limit 1e999 -- true    | 2 | gooseberry: --time-limit must be
          judge --save examples -- true       | 2 | gooseberry: cannot write examples: it is a folder
          judge --time-limit 2h -- true       | 2 | gooseberry: Invalid value for option '--time-limit': '2h' is no time
          judge --stress 1d -- true           | 2 | gooseberry: Invalid value for option '--stress': '1d' is no time
          generate ties --seed 1.5            | 2 | gooseberry: Invalid value for option '--seed': '1.5' is not a whole number
          generate ties --days 9999999999     | 2 | gooseberry: Invalid value for option '--days': '9999999999' is not a whole
          generate --list=3                   | 2 | gooseberry: Invalid value for option '--list': '3' is neither true nor false
          solutions/main.cpp                  | 1 | gooseberry: solutions/main.cpp is a solution, not an input; to test it, run
          explain solutions/Main.java         | 1 | gooseberry: solutions/Main.java is a solution, not an input
          a.py --save a.in                    | 2 | gooseberry: a.py is a solution, not an input
          submission -o pom.xml               | 1 | gooseberry: cannot write pom.xml: it exists already
          generate ties --output pom.xml      | 1 | gooseberry: cannot write pom.xml: it exists already
          generate ties --output examples     | 1 | gooseberry: cannot write examples: it is a folder
          package examples                    | 1 | gooseberry: cannot write examples: it exists
          """)
  void refusesInOneLine(String args, int code, String message) {
    Run run = Cli.run((Object[]) args.split(" "));
    assertThat(run.err().replace(File.separatorChar, '/')).startsWith(message).hasLineCount(1);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void everyCommandIsReachedAndHasHelpWithExamples() {
    List<String> commands =
        Cli.run("--help")
            .out()
            .split("Commands:")[1]
            .split("  help")[0]
            .lines()
            .filter(line -> line.matches("  \\w.*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertThat(commands).hasSize(8);
    for (String command : commands) {
      assertThat(Cli.run(command, "--help").out())
          .contains("Usage: gooseberry " + command, "Exit codes:", "Examples:")
          .isEqualTo(Cli.run("help", command).out());
      assertThat(Cli.run(command, "--help").out().split("Examples:", -1)[1])
          .as("PowerShell lacks <, and its > and | change the bytes")
          .doesNotContain("<", ">", "|");
      assertThat(Cli.run(command).err()).doesNotContain("no such file");
    }
    assertThat(Cli.run("--version").out()).matches("gooseberry \\d+\\.\\d+\\.\\d+\\R");
  }

  @ParameterizedTest
  @ValueSource(strings = {SAMPLE, "submission", "--help", "generate ties", "explain " + SAMPLE})
  void reportsAFullDisk(String args) {
    assertThat(Cli.broken(new IOException("No space left on device"), args.split(" ")))
        .isEqualTo(
            new Run(1, "", "gooseberry: cannot write standard output: No space left on device\n"));
  }

  @Test
  void onlyAFailedWriteIsTakenForAClosedPipe() {
    assertThat(Cli.broken(new IOException("Broken pipe"), new String[] {"solve"}))
        .isEqualTo(new Run(1, "", "gooseberry: standard input: Broken pipe\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "solve,         1, gooseberry:",
    "generate ties, 1, gooseberry:",
    "judge --help,  2, gooseberry:",
    "check - " + SAMPLE_ANSWER + ", 3, FAIL",
    "check --help,  3, FAIL",
    "validate,      3, FAIL"
  })
  void anUnexpectedErrorIsOneLineAndNoVerdict(String args, int code, String prefix) {
    for (Throwable error :
        List.of(new IllegalStateException("two\nlines"), new StackOverflowError("two\nlines"))) {
      Run run = Cli.broken(error, args.split(" "));
      assertThat(run.err())
          .startsWith(prefix + " internal error: " + error.getClass().getName() + ": two lines in ")
          .hasLineCount(1);
      assertThat(run.code()).isEqualTo(code);
    }
  }

  @Test
  void generatesValidInputsByDefaultAndRepeatsASuiteTestByItsName() {
    for (Family family : Family.values()) {
      assertThat(Cli.run("generate", "--list").out()).contains(family.label());
      assertThat(Cli.fed(Cli.run("generate", family.label()).out(), "validate"))
          .isEqualTo(new Run(0, "", ""));
    }
    TestFile test = Suite.tests().get(Suite.tests().size() - 1);
    assertThat(Cli.run((Object[]) ("generate " + test.name()).split(" ")).out())
        .isEqualTo(Inputs.text(test.cases().get()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"submission", "generate ties", "generate --list"})
  void anOutputFileGetsWhatWouldBePrinted(String command) throws IOException {
    Run printed = Cli.run((Object[]) command.split(" "));
    Path fresh = folder.resolve("new file");
    Path empty = Files.createFile(folder.resolve("empty"));
    for (Path file : List.of(fresh, empty)) {
      assertThat(
              Cli.run(
                  Stream.concat(Stream.of(command.split(" ")), Stream.of("-o", file)).toArray()))
          .isEqualTo(new Run(0, "", ""));
      assertThat(Files.readString(file)).isEqualTo(printed.out());
    }
    assertThat(folder.toFile().list()).hasSize(2);
    assertThat(Cli.run((Object[]) (command + " -o -").split(" "))).isEqualTo(printed);
  }

  @Test
  void explainsTheChosenCaseAgainstTheMatchingAnswer() {
    assertThat(Cli.run("explain", SAMPLE).out())
        .startsWith("Case 1 of 10; pick another with --case K\nJoy 4 ");
    assertThat(Cli.run("explain", SAMPLE, "--case", 8, "--plan", SAMPLE_ANSWER).out())
        .startsWith("Case 8 of 10\nJoy 16 ")
        .contains("optimal too");
  }

  @Test
  void replacesItsOwnPictureButNothingElse() throws IOException {
    Path input = Files.copy(Path.of(SAMPLE), folder.resolve("input"));
    Path picture = folder.resolve("a picture.svg");
    assertThat(Cli.run("explain", input, "--svg", picture).code()).isZero();
    assertThat(Cli.run("explain", input, "--svg", picture, "--case", 3).code()).isZero();
    assertThat(picture).content().contains("Joy 22");
    assertThat(Cli.run("explain", input, "--svg", "-", "--case", 3).out())
        .isEqualTo(Files.readString(picture));
    assertThat(Cli.run("explain", input, "--svg", input).code()).isOne();
    assertThat(input).hasSameTextualContentAs(Path.of(SAMPLE));
  }

  @Test
  void thePicturesInTheDocsAreCurrent() {
    Cli.run("explain", SAMPLE, "--case", 10, "--svg", folder.resolve("sample.svg"));
    Cli.run(
        "explain",
        "examples/trap.in",
        "--plan",
        "examples/trap.out",
        "--svg",
        folder.resolve("trap.svg"));
    assertThat(folder.resolve("sample.svg")).hasSameTextualContentAs(Path.of("docs/sample.svg"));
    assertThat(folder.resolve("trap.svg")).hasSameTextualContentAs(Path.of("docs/trap.svg"));
  }

  @Test
  void onlyACommandsHelpListsExitCodes() {
    assertThat(Cli.run("--help").out()).contains("Examples:").doesNotContain("Exit codes:");
    assertThat(Cli.run("judge", "--help").out()).contains("Exit codes:", "Examples:");
  }
}
