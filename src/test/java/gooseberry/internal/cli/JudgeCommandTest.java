package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gooseberry.internal.export.Bundle;
import gooseberry.internal.export.programs.Mistake;
import gooseberry.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class JudgeCommandTest {
  @TempDir Path folder;

  @Test
  void acceptsTheCppReferenceAndStressesIt() {
    Run run = judge("solutions/main.cpp", "--stress", 0.2, "--time-limit", 60);
    assertThat(run.out())
        .contains("test 1/", "stress 1: ok", "\naccepted: ")
        .doesNotContain("\r", "\033");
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
            " explain '" + folder + "/it'\\''s small' --plan '");
    assertThat(other).hasContent("keep");
    assertThat(Cli.run("validate", saved).code()).isZero();
    assertThat(Cli.run("explain", saved, "--plan", saved + ".2.out").out())
        .contains("Your plan loses");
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
      assertThat(run.out()).contains(name).endsWith("compile error: no test was run\n");
      assertThat(run.code()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.2", "0.2s", "200ms"})
  void stopsAProgramAtTheTimeLimit(String limit) {
    Run run = judge("--time-limit", limit, "--", "sleep", 600);
    assertThat(run.out()).contains("time limit: still running after 0.2 s");
    assertThat(run.code()).isOne();
  }

  @Test
  void mentionsASanitizersReportOnAPassingTestOnce() {
    String script =
        "echo 'a.cpp:3:5: runtime error: overflow' >&2; [ -e \"$0\" ] || { : >\"$0\"; cat \"$1\"; }";
    Run run = judge("--", "sh", "-c", script, folder.resolve("ran"), "examples/sample.ans");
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
  void aTypedJvmGetsAHeapThatFitsTheLimit() throws IOException {
    Path flags = folder.resolve("flags");
    String script = "[ -e \"$1\" ] || \"$0\" -XX:+PrintCommandLineFlags -version >\"$1\"";
    judge("--", "sh", "-c", script, Run.JAVA, flags);
    assertThat(Files.readString(flags).replaceAll("(?s).*MaxHeapSize=(\\d+).*", "$1"))
        .asInt()
        .isLessThan(450 << 20);
  }

  @Test
  void cannotJudgeAMissingCommand() {
    assertThat(judge("--", "./nowhere").code()).isEqualTo(2);
  }

  /** The build needs only a JDK, so a test is skipped where its language is not installed. */
  private static Run judge(Object... args) {
    Object[] all = new Object[args.length + 1];
    all[0] = "judge";
    System.arraycopy(args, 0, all, 1, args.length);
    Run run = Cli.run(all);
    assumeTrue(!run.err().matches("(?s).*cannot run (g\\+\\+|python3).*"), run.err());
    return run;
  }
}
