package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.export.Bundle;
import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.Puppet;
import gooseberry.testing.Run;
import gooseberry.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeCommandTest {
  @TempDir Path folder;

  @Test
  void acceptsTheCppReferenceAndStressesItAndWarnsOfALong() throws IOException {
    String code = "long unused;\n" + Files.readString(Path.of("solutions/main.cpp"));
    Path source = Files.writeString(folder.resolve("main.cpp"), code);
    Run run = judge(source, "--stress", 0.2, "--time-limit", 60, "-j", 3);
    assertThat(run.out())
        .contains("test 1/", "stress 1: ok", "\naccepted: ")
        .doesNotContain("\r", "\033");
    assertThat(
            run.out()
                .endsWith(
                    " s; but a long has 64 bits here and only 32 on Codeforces: if one on line 1 holds a joy or a product, write long long\n"))
        .isNotEqualTo(OS.WINDOWS.isCurrentOs());
    assertThat(run.out().lines().limit(Suite.tests().size()))
        .map(line -> line.substring(line.indexOf('(') + 1, line.length() - 1))
        .isEqualTo(Suite.tests().stream().map(TestFile::name).toList());
    assertThat(run.code()).isZero();
  }

  @Test
  void shrinksAndSavesAWrongAnswerWithoutTouchingOtherFiles() throws IOException {
    Path source =
        Files.writeString(folder.resolve("solution.java"), Bundle.of(Mistake.NO_GAPS.solution()));
    Path saved = folder.resolve("it's small");
    Path other = Files.writeString(Path.of(saved + ".out"), "keep");

    Run run = judge(source, "--save", saved, "--time-limit", 60);

    assertThat(run.code()).isOne();
    assertThat(run.out())
        .contains(
            "Input:",
            "Your output:",
            "A right answer:",
            "wrong answer: case 1: the plan is legal but not optimal",
            " explain " + Shell.word(saved) + " --plan ");
    assertThat(other).hasContent("keep");
    assertThat(Cli.run("validate", saved).code()).isZero();
    assertThat(Cli.run("explain", saved, "--plan", saved + ".2.out").out())
        .contains("Your plan loses");
  }

  @Test
  void savesUnderTheNextFreeName() throws IOException {
    Path wanted = Files.writeString(folder.resolve("small.in"), "first");
    Path second = Files.writeString(folder.resolve("small-2.in"), "second");
    Path third = folder.resolve("small-3.in");

    Run run =
        judgePuppet(List.of("--time-limit", "0.2", "--save", wanted.toString()), "sleep", "600");

    assertThat(run.out()).contains(wanted + " exists already", "Saved the input as " + third);
    assertThat(run.code()).isOne();
    assertThat(third).hasSameTextualContentAs(Path.of(Inputs.SAMPLE));
    assertThat(wanted).hasContent("first");
    assertThat(second).hasContent("second");
  }

  @Full
  @ParameterizedTest
  @ValueSource(strings = {"{ puts(\"-1\"); return 0; }", "puts(\"7\");", "return 3;"})
  void rejectsASolutionThatFailsOnlyOnce(String slip) throws IOException {
    // Of runs side by side, only one can remove the file.
    String mark = Files.createFile(folder.resolve("mark")).toString().replace('\\', '/');
    String main = "int main() { if (remove(\"" + mark + "\") == 0) " + slip;
    String code = Files.readString(Path.of("solutions/main.cpp")).replace("int main() {", main);
    Path source = Files.writeString(folder.resolve("a.cpp"), "#include <cstdio>\n" + code);
    Run run = judge(source, "--time-limit", 60, "-j", 2);
    assertThat(run.out()).contains("is not deterministic");
    assertThat(run.code()).isOne();
  }

  @Test
  void suggestsDashesBeforeACommand() {
    Run run = judge("python3", "my solution");
    assertThat(run.err()).contains(" judge -- python3 " + Shell.quote("my solution"));
    assertThat(run.code()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.c", "a.kt", "work.zip", "d.cpp.txt"})
  void advisesToRunNoFileThatIsNoProgram(String name) throws IOException {
    Path file = Files.createFile(folder.resolve(name));
    assertThat(file.toFile().setExecutable(true)).as("as on a disk of Windows").isTrue();
    Run run = judge(file);
    assertThat(run.err())
        .contains("rename it", "unpack an archive", "build a source", "the command that runs it")
        .doesNotContain("judge -- " + Shell.word(file));
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void aMissingFileIsCalledMissing() {
    assertThat(judge("sol.cp").err())
        .contains("sol.cp: no such file or folder; if it is a command");
  }

  @Test
  void aFileAfterDashesThatCannotRunIsNotToldToTryAgain() {
    Run run = judge("--", "pom.xml");
    assertThat(run.err())
        .contains("build it, or name the program that runs it")
        .doesNotContain("./");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void showsACrashOnTheSmallestInput() throws IOException {
    Run run =
        judge(
            Files.writeString(folder.resolve("crash.py"), "raise ValueError('\\x1b[2J')"),
            "--time-limit",
            60);
    assertThat(run.out())
        .contains(
            "Input:\n  1\n  1 1\n  1\n  1\n",
            "ValueError: \\u001b[2J",
            "runtime error: exit code 1; ValueError: \\u001b[2J (crash.py:1)\n");
    assertThat(run.code()).isOne();
  }

  @Test
  void aFailedCompileIsNotAccepted() throws IOException {
    for (String name : new String[] {"bad.java", "bad.py", "bad.cpp"}) {
      Run run = judge(Files.writeString(folder.resolve(name), "not a ( program"));
      assertThat(run.out())
          .contains(name)
          .containsPattern("\nThe compiler is \\S+ .*\\d")
          .endsWith("compile error: no test was run\n");
      if (!OS.WINDOWS.isCurrentOs()) {
        assertThat(run.out().contains("CXX chooses another")).isEqualTo(name.endsWith(".cpp"));
      }
      assertThat(run.code()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.2", "0.2s", "200ms"})
  void stopsAProgramAtTheTimeLimit(String limit) {
    Run run = judgePuppet(List.of("--time-limit", limit), "sleep", "600");
    assertThat(run.out()).contains("time limit: still running after 0.2 s");
    assertThat(run.code()).isOne();
  }

  @Full
  @Test
  void mentionsASanitizersReportOnAPassingTestOnce() {
    String report = "a.cpp:3:5: runtime error: overflow";
    Run run = judgePuppet(List.of(), "complain", report, "show", Inputs.SAMPLE_ANSWER);
    assertThat(run.out())
        .containsOnlyOnce("warning: ")
        .contains(" passed, but a sanitizer reports: overflow (a.cpp:3:5)\n");
  }

  @Test
  void buildsASourceAfterDashesEvenWhereEveryFileIsExecutable() throws IOException {
    Path source = Files.writeString(folder.resolve("bad.java"), "not a program");
    assertThat(source.toFile().setExecutable(true)).isTrue();
    assertThat(judge("--", source).out()).contains("compile error");
  }

  @Test
  void refusesNoJobs() {
    Run run = judge("--jobs", 0, "solutions/main.cpp");
    assertThat(run.err()).contains("--jobs is 0; expected 1 or more");
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void cannotJudgeAMissingCommand() {
    assertThat(judge("--", "./nowhere").code()).isEqualTo(2);
  }

  private static Run judgePuppet(List<String> options, String... script) {
    List<String> args = new ArrayList<>(options);
    args.add("--");
    args.addAll(Puppet.command(script));
    return judge(args.toArray());
  }

  /** The build needs only a JDK, so a test is skipped where its language is not installed. */
  private static Run judge(Object... args) {
    Object[] all = new Object[args.length + 1];
    all[0] = "judge";
    System.arraycopy(args, 0, all, 1, args.length);
    Stream.of(args).map(String::valueOf).forEach(Tool::requireFor);
    return Cli.run(all);
  }
}
