package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import gooseberry.testing.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs shell lines against one clone, which Maven builds once and {@code $G} reaches through a
 * link. A test that changes something makes a copy, in which a stand-in for Maven hands out that
 * jar.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest extends LauncherFixture {
  private static final String SHIM = "exec \"$JAVA\" \"$@\"";
  private static final String OLD_JAVA = "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2";
  private static final Run SOLVED = Cli.run(Inputs.SAMPLE);

  @BeforeAll
  static void buildsOnFirstUseInAnAsciiLocaleWithAHeapTooSmallForMaven() throws Exception {
    for (String part : PARTS) {
      copy(Path.of(part), shared.resolve("clone"));
    }
    Run first =
        shell(
            shared,
            "cp clone/examples/sample.* .; mv clone %1$s; ln -s %1$s/gooseberry link; "
                    .formatted(CLONE)
                + "LC_ALL=C JAVA_TOOL_OPTIONS='-XX:+UseG1GC -Xmx5m' $G");
    assertThat(first.err()).contains("building");
    assertThat(first.out()).isEqualTo(SOLVED.out());
  }

  @Test
  void leavesAJarThatRunsByItself() throws Exception {
    assertThat(shell("$G")).isEqualTo(SOLVED);
    assertThat(shell("$JAVA -jar " + CLONE + "/target/gooseberry.jar submission"))
        .isEqualTo(Cli.run("submission"));
  }

  @Test
  void buildsAgainOnlyAfterAChangeWhateverTheDates() throws Exception {
    String run = copyOfTheClone();
    String pom = "copy/pom.xml";
    for (String harmless :
        List.of("touch -t 209901010000 " + pom, ":", "echo >copy/solutions/mine.cpp")) {
      assertThat(shell(harmless + "; " + run)).as(harmless).isEqualTo(SOLVED);
    }
    for (String change :
        List.of(
            "echo changed >>" + pom + "; touch -t 200001010000 " + pom,
            "rm copy/src/main/java/gooseberry/Plan.java")) {
      assertThat(shell(change + "; " + run).err()).as(change).contains("building");
      assertThat(shell(run)).isEqualTo(SOLVED);
    }
    assertThat(shell("cat copy/target/launcher/*/pom.xml").out()).containsOnlyOnce("changed\n");
  }

  /** The judged command itself changes a source and builds, while the judge waits for it. */
  @Full
  @Test
  void aBuildLeavesARunningJudgeAlone() throws Exception {
    String run = copyOfTheClone();
    tool(
        "solution", "[ -e done ] || { : >done; echo >>copy/pom.xml; " + run + " 2>done; }; exit 7");
    Run judged = shell(run + " judge --time-limit 600 -- bin/solution");
    assertThat(folder.resolve("done")).content().contains("building");
    assertThat(judged.out()).contains("runtime error: exit code 7");
    assertThat(judged.code()).isOne();
  }

  @Test
  void withoutMavenItRunsTheJarThatIsThere() throws Exception {
    copyOfTheClone();
    String run = "LC_ALL=C PATH=/nowhere copy/gooseberry";
    assertThat(shell("rm -r copy/target/launcher; " + run).out()).isEqualTo(SOLVED.out());
    assertThat(shell("rm -r copy/target; " + run).err()).contains("needs Maven");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo no such JDK >&2; exit 1                | no such JDK",
        "echo openjdk version \\\"11.0.2\\\" >&2; exit 0 | is Java 11.0.2"
      })
  void aShimWhoseJdkChangesGivesNoVerdict(String later, String message) throws Exception {
    String check = "JAVA_HOME=$PWD " + copyOfTheClone() + " check $IN $ANS";
    tool("java", SHIM);
    assertThat(shell(check)).isEqualTo(new Run(0, "", "ok 10 cases, all optimal\n"));
    tool("java", later);
    Run run = shell(check);
    assertThat(run.err()).startsWith("gooseberry: ").contains(message);
    assertThat(run.code()).isEqualTo(3);
  }

  /** HotSpot warns of -Xloggc as soon as it reads it, before any later option can stop that. */
  @Full
  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_HOME=$PWD JAVA_TOOL_OPTIONS=-XX:+UseStringDeduplication",
        "JAVA_HOME=$PWD GOOSEBERRY_OPTS=-Xloggc:gc.log",
        "JAVA_TOOL_OPTIONS=-Xloggc:gc.log",
        "JDK_JAVA_OPTIONS=@options"
      })
  void theJvmsWarningsStayOutOfTheAnswer(String variables) throws Exception {
    tool("java", SHIM);
    Files.writeString(folder.resolve("options"), "-Xloggc:gc.log\n");
    assertThat(shell(variables + " " + copyOfTheClone()).out()).isEqualTo(SOLVED.out());
  }

  @Test
  void openJ9GetsNoOptionThatItWouldWarnOf() throws Exception {
    tool(
        "java",
        """
        case $* in
          *-Xlog*) echo unrecognised >&2 ;;
          *version) echo Eclipse OpenJ9 VM >&2; exit ;;
        esac
        """
            + SHIM);
    assertThat(shell("JAVA_HOME=$PWD " + copyOfTheClone())).isEqualTo(SOLVED);
  }

  /** The command may run Java 8, which does not start with -Xlog. */
  @Test
  void aJudgedCommandGetsNoLoggingOption() throws Exception {
    shell("JAVA_TOOL_OPTIONS=-Dmine $G judge -- sh -c 'echo $JAVA_TOOL_OPTIONS >seen'");
    assertThat(folder.resolve("seen")).content().contains("-Dmine").doesNotContain("all=off");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_HOME=$PWD, because JAVA_HOME names it: set JAVA_HOME to a JDK",
    "JAVA_HOME=,     because it is the first java on the PATH: put a JDK"
  })
  void saysWhyAnOldJdkWasTaken(String variable, String reason) throws Exception {
    String run = variable + " " + copyOfTheClone();
    tool("java", SHIM);
    assertThat(shell(run)).isEqualTo(SOLVED);
    tool("java", "case $* in -Xinternalversion) echo 'VM JRE (11.0.2+9)'; esac; " + OLD_JAVA);
    // The launcher takes the shim for the one it knows, as long as its time is the same.
    Run old = shell("touch -r copy/target/launcher/*/archived bin/java; " + run);
    assertThat(old.err()).contains("/bin/java is Java 11.0.2", reason).hasLineCount(1);
    assertThat(old.code()).isOne();
  }

  @ParameterizedTest
  @EnumSource(names = {"ZSH", "BASH"})
  void runsUnderOtherShells(Tool other) throws Exception {
    other.require();
    String name = other.name().toLowerCase(Locale.ROOT);
    assertThat(shell("GOOSEBERRY_OPTS='-Xmx1g -Xss2m' " + name + " $G")).isEqualTo(SOLVED);
  }

  @Test
  void saysWhatToInstallWhenJavaIsOnlyAStub() throws Exception {
    String run = "JAVA_HOME= " + copyOfTheClone();
    tool("java", "echo Unable to locate a Java Runtime. >&2; exit 1");
    Run stub = shell(run);
    assertThat(stub.err()).contains("a JDK, 17 or later", "Unable to locate");
    assertThat(stub.code()).isOne();
  }

  @Test
  @EnabledIf("hasBuiltInUtf8Locale")
  void theUsualPathNeedsNoToolAndUsesTheArchive() throws Exception {
    String direct = "LC_ALL=C PATH=/nowhere " + CLONE + "/gooseberry";
    assertThat(shell(direct)).isEqualTo(SOLVED);
    assertThat(shell("JAVA_TOOL_OPTIONS='-XX:+UseG1GC -Xlog:class+load' $G").out())
        .contains("solver.Sweep source: shared objects file");
  }

  @Full
  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC,             -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS,  @options,                 -XX:+UseParallelGC",
    "_JAVA_OPTIONS,     -XX:+UseParallelGC,       -XX:+UseParallelGC",
    "GOOSEBERRY_OPTS,   -Xmx6m,                   -XX:MaxHeapSize=6291456",
    "GOOSEBERRY_OPTS,   -Xmx1g,                   -XX:+UseSerialGC",
    "JAVA_TOOL_OPTIONS, -Xmn16m,                  -XX:NewSize=16777216",
    "JAVA_TOOL_OPTIONS, -XX:MaxRAMPercentage=10,  -XX:MaxRAMPercentage=10.",
    "JDK_JAVA_OPTIONS,  -XX:TieredStopAtLevel=4,  -XX:TieredStopAtLevel=4"
  })
  void theUsersOptionsWin(String variable, String option, String flag) throws Exception {
    Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC\n");
    Run run = shell(variable + "='" + option + " -XX:+PrintCommandLineFlags' $G check $IN $ANS");
    assertThat(run.out() + run.err())
        .contains("ok 10 cases")
        .containsPattern("(?m)^-XX.*\\Q" + flag);
    assertThat(run.code()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JAVA_TOOL_OPTIONS=-Xbad $G check $IN $ANS    | 3 | Unrecognized option: -Xbad
          _JAVA_OPTIONS=-Xss1k $G validate             | 3 | with -Xss1k
          JDK_JAVA_OPTIONS=@nowhere $G judge -- true   | 2 | with @nowhere
          GOOSEBERRY_OPTS=-version $G check $IN $IN    | 3 | with -version
          JAVA_HOME=/nowhere $G judge -- true          | 2 | JAVA_HOME is /nowhere
          JAVA_HOME=$PWD $G check $IN $ANS             | 3 | is Java 11.0.2
          cp $G copy; ./copy validate                  | 3 | java -jar
          """)
  void aJvmThatCannotStartGivesNoVerdict(String line, int code, String message) throws Exception {
    tool("java", OLD_JAVA);
    Run run = shell(line);
    assertThat(run.err()).startsWith("gooseberry: ").contains(message);
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  void aJvmThatCannotEvenReportItsFailureGivesNoVerdict() throws Exception {
    Run run = shell("JAVA_TOOL_OPTIONS=-XX:MaxMetaspaceSize=4m $G check $IN $ANS");
    assertThat(run.code()).isEqualTo(run.err().contains("ok 10 cases") ? 0 : 3);
  }

  @Full
  @Test
  void aSolutionMayHaveTheNameOfOneOfOurClasses() throws Exception {
    String main = "public static void main(String[] a) {}";
    String code = "package gooseberry; public class Gooseberry { " + main + " }";
    Files.writeString(folder.resolve("Gooseberry.java"), code);
    assertThat(shell("$G judge Gooseberry.java | head -n 1").out()).startsWith("test 1/");
  }

  @Test
  void passesOverATemporaryFolderThatWouldSplitAClassPath() throws Exception {
    shell("mkdir a:b; TMPDIR=$PWD/a:b $G judge -- sh -c 'echo $TMPDIR >seen'");
    assertThat(folder.resolve("seen")).content().endsWith("run\n").doesNotContain("a:b");
  }

  @Full
  @ParameterizedTest
  @ValueSource(
      strings = {
        "LC_ALL=C",
        "LC_ALL=POSIX",
        "",
        "LANG=xx_XX.UTF-8",
        "LANG=xx_XX.KOI8-R",
        "LANG=C.UTF-8 LC_TIME=xx"
      })
  void worksInARussianFolderInAnyLocale(String locale) throws Exception {
    Run run =
        shell(
            "mkdir $russian; ln -s $russian link; cd link; unset LANG LC_CTYPE LC_ALL; "
                + locale
                + " $G explain --svg a.svg >/dev/null && ls ../$russian");
    assertThat(run).isEqualTo(new Run(0, "a.svg\n", ""));
  }

  @Full
  @ParameterizedTest
  @CsvSource({"LC_ALL=POSIX, POSIX", "LANG=C, unset"})
  void aJudgedCommandKeepsTheUsersLocale(String locale, String seen) throws Exception {
    shell("unset LC_ALL; " + locale + " $G judge -- sh -c 'echo ${LC_ALL-unset} >seen'");
    assertThat(folder.resolve("seen")).hasContent(seen);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void refusesAFolderThatIsNotUtf8() throws Exception {
    Run run = shell("mkdir $invalid; cd $invalid; LC_ALL=C $G package pk");
    assertThat(run.err()).contains("cannot spell the working folder", "not valid UTF-8");
    assertThat(run.code()).isOne();
    assertThat(shell("ls | wc -l; ls $invalid").out()).isEqualTo("1\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProjectInSuchAFolderSolvesButDoesNotJudge() throws Exception {
    shell(
        "mkdir -p $invalid/target; cp $G $invalid/gooseberry; cp %s/target/gooseberry.jar $invalid/target"
            .formatted(CLONE));
    assertThat(shell("$invalid/gooseberry")).isEqualTo(SOLVED);
    Run run = shell("$invalid/gooseberry judge -- true");
    assertThat(run.err()).contains("cannot spell the folder of gooseberry.jar").hasLineCount(1);
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void runsWithoutLinksAndGivesAWindowsJavaItsOwnPaths() throws Exception {
    tool("ln", "exit 1");
    tool("cygpath", "cp \"$2\" converted.jar; echo converted.jar");
    Run run = shell("GOOSEBERRY_OPTS=-verbose:class " + copyOfTheClone());
    assertThat(run.out()).containsPattern("solver.Sweep source: .*converted.jar");
    assertThat(run.err()).isEmpty();
  }

  static boolean hasBuiltInUtf8Locale() {
    return Files.isDirectory(Path.of("/usr/lib/locale/C.utf8"));
  }
}
