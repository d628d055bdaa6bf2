package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import gooseberry.testing.Tool;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
class ProcessTest {
  private static final String NO_SIGNAL = "needs a POSIX signal; on Windows Java can only kill";
  private static final String NO_LOCALE = "needs a POSIX locale, and names that are bytes";

  @TempDir Path folder;

  @Test
  void aPlainSolveLoadsNoLibraryAndLinksNoLambda() throws Exception {
    Run run = Run.process(Path.of(Inputs.SAMPLE), gooseberry("-verbose:class"));
    assertThat(run.out())
        .contains("gooseberry.internal.solver.Sweep")
        .doesNotContain("picocli.")
        .doesNotContainPattern("gooseberry\\S*Lambda");
  }

  @Test
  void memoryFollowsWhatIsReadAndRunningOutIsExplained() throws Exception {
    Path claim = Files.writeString(folder.resolve("claim"), "1\n100000000 1\n1 1 1\n");
    assertThat(Run.process(claim, gooseberry("-Xmx16m")).err()).contains("expected a_4");

    Path large =
        Files.writeString(folder.resolve("large"), "1\n4000000 1\n" + "1 ".repeat(8_000_000));
    Run run = Run.process(large, gooseberry("-Xmx16m"));
    assertThat(run.err()).startsWith("gooseberry: out of memory").contains("-Xmx").hasLineCount(1);
    assertThat(run.code()).isOne();
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = NO_SIGNAL)
  @Timeout(120)
  void aStoppedJudgeLeavesNoChildAndNoFile() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Path started = folder.resolve("started");
    ProcessBuilder builder =
        gooseberry(
            "-Xmx256m",
            "judge",
            "--time-limit",
            "600",
            "--",
            "sh",
            "-c",
            "touch \"$0\"; exec sleep 600",
            started.toString());
    builder.environment().put("TMPDIR", temporary.toString());
    Process judge = builder.start();
    while (!Files.exists(started)) {
      Thread.sleep(20);
    }
    List<ProcessHandle> children = judge.children().toList();
    assertThat(temporary).isNotEmptyDirectory();

    judge.destroy();
    judge.waitFor();

    assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = NO_SIGNAL)
  void aStoppedGenerateLeavesNoFile() throws Exception {
    String file = folder.resolve("endless.in").toString();
    Process generate =
        gooseberry("-Xmx64m", "generate", "ties", "--cases", "2000000000", "-o", file).start();
    while (generate.isAlive() && folder.toFile().list().length == 0) {
      Thread.sleep(20);
    }

    generate.destroy();

    assertThat(generate.waitFor()).as("ended by SIGTERM").isEqualTo(143);
    assertThat(folder).isEmptyDirectory();
  }

  @Full
  @ParameterizedTest
  @EnabledOnOs(value = OS.LINUX, disabledReason = NO_LOCALE)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          package pk                    | 1 | gooseberry: Java cannot spell the working folder
          explain --svg a.svg           | 1 | gooseberry: Java cannot spell the working folder
          judge a.py                    | 2 | gooseberry: Java cannot spell the working folder
          judge --save a.in -- true     | 2 | gooseberry: Java cannot spell the working folder
          check - "$PWD/a.py"           | 3 | FAIL Java cannot spell the argument
          "$PWD/a.py"                   | 1 | gooseberry: Java cannot spell the argument
          solve                         | 0 | ''
          validate                      | 0 | ''
          judge -- true                 | 1 | ''
          """)
  void refusesOnlyTheNamesThatItNeedsAndCannotSpell(String args, int code, String message)
      throws Exception {
    Run run =
        inShell(
            "d=$(printf '\\320\\277'); mkdir $d; cd $d; : >a.py; TMPDIR=$PWD LC_ALL=C \"$@\" "
                + args);
    assertThat(run.err()).startsWith(message).hasLineCount(message.isEmpty() ? 0 : 1);
    assertThat(run.code()).isEqualTo(code);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.count()).isEqualTo(3);
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = NO_LOCALE)
  void standardErrorIsUtf8InAnyLocale() throws Exception {
    assertThat(inShell("LC_ALL=C \"$@\" \"$(printf '\\377')\"").err()).contains("argument \uFFFD,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "generate mixed",
        "explain",
        "submission",
        "check --help",
        "judge -- hostname"
      })
  void aClosedPipeEndsQuietlyAndIsNoVerdict(String args) throws Exception {
    ProcessBuilder builder = gooseberry("-XX:TieredStopAtLevel=1", args.split(" "));
    builder.environment().put("LANGUAGE", "ru");
    Process process = builder.redirectInput(new File(Inputs.SAMPLE)).start();
    process.getInputStream().close(); // Long before the JVM has started.
    assertThat(process.getErrorStream()).hasContent("");
    assertThat(process.waitFor()).isEqualTo(141);
  }

  @Test
  void aReaderThatLeavesHalfwayEndsItQuietlyToo() throws Exception {
    Process process = gooseberry("-XX:TieredStopAtLevel=1", "generate", "mixed").start();
    try (InputStream out = process.getInputStream()) {
      assertThat(out.read()).isPositive();
    }
    assertThat(process.getErrorStream()).hasContent("");
    assertThat(process.waitFor()).isEqualTo(141);
  }

  /** What is given as input is typed at the terminal. */
  @ParameterizedTest
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux's terminals cut lines so")
  @CsvSource({"1, 999999999 1", "2047, line 9: the terminal keeps only"})
  void aLineThatTheTerminalCutIsRefused(int days, String expected) throws Exception {
    // No line but the last is too long: the row of a is wrapped.
    String paste = "1 %1$s %1$s\n%2$s\n\n%3$s999999999\n\004";
    String durations = (days + " ").repeat(days).replaceAll("(.{2000})", "$1\n");
    Path typed = folder.resolve("typed");
    Files.writeString(typed, paste.formatted(days, durations, "1 ".repeat(days - 1)));
    Run run = Run.process(typed, atTerminal(""));
    assertThat(run.out()).contains(expected);
    assertThat(run.code()).isEqualTo(days == 1 ? 0 : 1);
  }

  @Full
  @ParameterizedTest
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs util-linux's script")
  @CsvSource({"xterm, true", "dumb, false", "'', false"})
  void sendsEscapeCodesOnlyToATerminalThatTakesThem(String terminal, boolean takes)
      throws Exception {
    ProcessBuilder script = atTerminal("judge --time-limit 0.1 -- sleep 600");
    script.environment().put("TERM", terminal);
    String shown = Run.process(Path.of("/dev/null"), script).out();
    assertThat(shown).contains("time limit");
    assertThat(shown.contains("\033")).isEqualTo(takes);
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs util-linux's script")
  void showsAClassesProgressAtTheTerminalAndNotInTheTable() throws Exception {
    Path table = folder.resolve("table");
    ProcessBuilder script = atTerminal("judge pom.xml config >\"$TABLE\"");
    script.environment().put("TABLE", table.toString());
    assertThat(Run.process(Path.of("/dev/null"), script).out()).contains("judging 2 of 2");
    assertThat(table).content().hasLineCount(3).doesNotContain("judging", "\r");
  }

  /** On Windows, the first name may be the Store's alias, which only complains. */
  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "shell scripts play the Pythons")
  @CsvSource({"'', 1, 'compile error'", "exit 9, 2, 'python3 does not work: Store; set PYTHON'"})
  void fallsBackOnThePyLauncher(String trouble, int code, String message) throws Exception {
    Files.writeString(folder.resolve("python3"), "#!/bin/sh\necho Store; exit 9");
    String py = "#!/bin/sh\n%s\ncase $* in -3*compile*) echo bad >&2; exit 1; esac";
    Files.writeString(folder.resolve("py"), py.formatted(trouble));
    Run run = inShell(": >a.py; chmod +x py*; PYTHON= PATH=$PWD \"$@\" judge a.py");
    assertThat(run.out() + run.err()).contains(message);
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program is a shell script")
  void theAdviceForAProgramInThisFolderRunsIt() throws Exception {
    Run advised = inShell("printf '#!/bin/sh\\nexit 7' >'my sol'; chmod +x my*; \"$@\" judge my*");
    String words = advised.err().replaceFirst("(?s).* (judge -- [^;]*);.*", "$1");
    assertThat(inShell("\"$@\" " + words).out()).contains("runtime error: exit code 7");
  }

  /** Returns a run of the program at a real terminal, which util-linux's script gives it. */
  private static ProcessBuilder atTerminal(String args) {
    Tool.SCRIPT.require();
    String line = "\"$JAVA\" " + Main.class.getName() + " " + args;
    ProcessBuilder script = new ProcessBuilder("script", "-qec", line, "/dev/null");
    script.environment().put("JAVA", Run.JAVA);
    script.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return script;
  }

  /** Runs a shell line in which "$@" starts the program. */
  private Run inShell(String line) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", line, "sh"));
    command.addAll(gooseberry("-XX:TieredStopAtLevel=1").command());
    return Run.process(
        Path.of(Inputs.SAMPLE), new ProcessBuilder(command).directory(folder.toFile()));
  }

  private static ProcessBuilder gooseberry(String option, String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Run.JAVA,
                "-XX:+UseSerialGC",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }
}
