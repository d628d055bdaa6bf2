package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import gooseberry.testing.Tool;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Judging several sources: whatever is in a class's folder is accounted for. */
class JudgeClassTest {
  private static final String NO_SOURCE = " not judged: found no .cpp, .java or .py file to judge";
  private static final String ABOVE = ": see above the table";
  private static final String ALONE = " Judge one alone to see why it fails.";

  @TempDir Path folder;

  @Test
  void givesALineToEachSource() throws IOException {
    put("late/b.py");
    Path wrong = Files.writeString(folder.resolve("a.py"), printsTheSamplesAnswer());

    Run run = judge(folder);

    assertThat(run.out().lines())
        .containsExactly(
            wrong + "       wrong answer on test 2 (every season up to 3 days)",
            folder.resolve("late/b.py") + "  compile error",
            "0 of 2 accepted." + ALONE);
    assertThat(run.code()).isOne();
  }

  @Test
  void goesOnAfterWhatCannotBeJudged() throws IOException {
    put("C.java");
    Run run = Cli.run("judge", "nowhere.java", "no*where", "pom.xml", "config", folder);
    assertThat(rows(run))
        .containsExactly(
            "nowhere.java not judged: nowhere.java: no such file",
            "no*where not judged: no*where: no such file",
            "pom.xml not judged: it is no .cpp, .java or .py file",
            "config" + NO_SOURCE + ", only checkstyle.xml",
            "C.java compile error",
            "0 of 5 accepted." + ALONE);
    assertThat(run.code()).isEqualTo(2);
  }

  @Full
  @Test
  void acceptsAFolderOfRightSourcesWhateverLiesBeside() throws IOException {
    Tool.GCC.require();
    put("ann/tests/1.in", "1.pas", "__pycache__/a.pyc");
    Files.copy(Path.of("solutions/main.cpp"), folder.resolve("ann/a.cpp"));
    Run run = judge(folder);
    assertThat(String.join("|", rows(run)))
        .matches(
            "Passed over in class: 1.pas, __pycache__/\\|Passed over in ann: tests/"
                + "\\|ann/a.cpp accepted, the slowest test in \\d+.\\d\\d s"
                + "\\|Passed over 3 files or folders: see above the table\\|1 of 1 accepted.");
    assertThat(run.code()).isZero();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void namesAllThatIsPassedOverBeforeTheTable() throws IOException {
    put("anna.py", "roe, jo.zip", "boris.txt", "chen.cpp.txt", "dana.zip", "emil.c", "farah.kt");
    put("groupA/bob/b.py", "groupA/dan/deep/1.c", "groupA/dan/2.c");
    Files.createDirectory(folder.resolve("groupA/carol"));
    Run run = judge(folder);
    assertThat(rows(run))
        .containsExactly(
            "Passed over in class: boris.txt, chen.cpp.txt, dana.zip, emil.c, farah.kt, \"roe, jo.zip\"",
            "Passed over in groupA: carol/, dan/",
            "anna.py compile error",
            "groupA/bob/b.py compile error",
            "Passed over 8 files or folders" + ABOVE,
            "0 of 2 accepted." + ALONE);
    assertThat(run.code()).isOne();
  }

  @Test
  void aStudentWithoutASourceCountsAndOtherFilesAreNamed() throws IOException {
    put("ann/a.py", "ann/notes/1.txt", "ann/notes/2.txt", "ann/.git/hook.py", ".hidden/a.py");
    put("bob/work.zip", "cat/src/sol.c", "dan.pas", "fay.py", "gus/notes.txt");
    Files.createDirectory(folder.resolve("eve"));
    Run run = judge(folder);
    assertThat(rows(run))
        .containsExactly(
            "Passed over in class: .hidden/, dan.pas",
            "Passed over in ann: .git/, notes/",
            "ann/a.py compile error",
            "bob" + NO_SOURCE + ", only work.zip",
            "cat" + NO_SOURCE + ", only sol.c",
            "eve" + NO_SOURCE + ", nor any other",
            "fay.py compile error",
            "gus" + NO_SOURCE + ", only notes.txt",
            "Passed over 4 files or folders" + ABOVE,
            "0 of 6 accepted." + ALONE);
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void aStudentsOwnFolderMayBeNamed() throws IOException {
    put("src/a.py", "tests/1.in", "Docs/b.md", "Build/CMakeCache.txt");
    Run run = judge(folder);
    assertThat(rows(run))
        .containsExactly(
            "Passed over in class: Build/ (holds CMakeCache.txt), Docs/, tests/",
            "src/a.py compile error",
            "Passed over 3 files or folders" + ABOVE,
            "0 of 1 accepted." + ALONE);
    assertThat(run.code()).isOne();
  }

  @Test
  void whatAToolLeftGetsNoVerdictAndHidesNoStudent() throws IOException {
    put("__MACOSX/ann/a.py", "ann/a.py", "ann/module-info.java", "ann/package-info.java");
    put("ann/build/CMakeCache.txt", "ann/build/CMakeFiles/Id.cpp");
    put("bob/env/pyvenv.cfg", "bob/env/lib/site.py", "cat/CMakeCache.txt", "cat/a.cpp", "dan.py");
    Run run = judge(folder);
    assertThat(rows(run))
        .containsExactly(
            "Passed over in class: __MACOSX/",
            "Passed over in ann: build/ (holds CMakeCache.txt), module-info.java, package-info.java",
            "ann/a.py compile error",
            "bob" + NO_SOURCE + ", only env (holds pyvenv.cfg)",
            "cat not judged: skipped, as it holds CMakeCache.txt; name a source in it to judge that",
            "dan.py compile error",
            "Passed over 4 files or folders" + ABOVE,
            "0 of 4 accepted." + ALONE);
    assertThat(run.code()).isEqualTo(2);
    assertThat(rows(judge(folder.resolve("__MACOSX"))))
        .containsExactly(
            "__MACOSX not judged: skipped, as it is nobody's work", "0 of 1 accepted.");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a plain user may not make a symbolic link")
  void aLinkedFolderIsSearchedOnlyIfItIsNamed() throws IOException {
    put("ann/a.py");
    Files.createSymbolicLink(folder.resolve("ann/loop"), folder);
    Path link = Files.createSymbolicLink(folder.resolve("bob"), Path.of("ann"));
    assertThat(rows(judge(folder)))
        .contains(
            "bob not judged: skipped, as it is a link; name a source in it to judge that",
            "Passed over in ann: loop/ (is a link)",
            "Passed over 1 file or folder" + ABOVE);
    assertThat(rows(judge(link))).contains("bob/a.py compile error");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions")
  void anUnreadableFolderIsCalledUnreadable() throws IOException {
    put("ann/a.py");
    Files.setPosixFilePermissions(folder.resolve("ann"), Set.of());
    assumeFalse(Files.isReadable(folder.resolve("ann")), "root can read any folder");
    assertThat(rows(judge(folder)))
        .containsExactly(
            "ann not judged: the folder is unreadable: permission denied", "0 of 1 accepted.");
  }

  /** Linux opens the folder "net" of a process that has ended, and then fails to read it. */
  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs /proc")
  void goesOnAfterAFolderThatFailsWhileItIsRead() throws Exception {
    Tool.PYTHON.require();
    put("a.py");
    String script =
        "import os, sys; child = os.fork() or os._exit(0);"
            + " os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT);"
            + " print(child, flush=True); sys.stdin.read()";
    Process parent = new ProcessBuilder("python3", "-c", script).start();
    try {
      String net = "/proc/" + parent.inputReader().readLine() + "/net";
      Run run = Cli.run("judge", net, folder);
      assertThat(rows(run)).hasSize(3).contains("a.py compile error");
      assertThat(rows(run).get(0)).startsWith(net + " not judged: the folder is unreadable: ");
      assertThat(run.code()).isEqualTo(2);
    } finally {
      parent.destroy();
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a named pipe")
  @Timeout(value = 1, unit = TimeUnit.MINUTES, threadMode = ThreadMode.SEPARATE_THREAD)
  void waitsForNoPipe() throws Exception {
    put("b.py");
    Path pipe = folder.resolve("a.py");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    String reason = "it is a pipe, a socket or a device, not a file";
    for (Run run : List.of(judge(folder), Cli.run("judge", pipe, folder.resolve("b.py")))) {
      assertThat(rows(run))
          .containsExactly(
              "a.py not judged: " + reason, "b.py compile error", "0 of 2 accepted." + ALONE);
      assertThat(run.code()).isEqualTo(2);
    }
    assertThat(judge(pipe)).isEqualTo(new Run(2, "", "gooseberry: " + pipe + ": " + reason + "\n"));
  }

  /** The names are Ivan and Petr in CP866. The sample's answer comes from a file beside each. */
  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "needs names that are bytes")
  void judgesANameThatIsNotUtf8() throws IOException {
    Tool.GCC.require();
    Path ivan = Files.createDirectory(Path.of(URI.create(folder.toUri() + "%88%A2%A0%AD")));
    String rename = "; to judge it alone, rename what Java cannot spell";
    Files.writeString(ivan.resolve("my a.cpp"), "#include \"a.h\"\n");
    Files.writeString(ivan.resolve("a.h"), "int main() {}\n");
    Files.writeString(Path.of(URI.create(ivan.toUri() + "%8F%A5%E2%E0.py")), "import lib");
    Files.writeString(ivan.resolve("lib.py"), printsTheSamplesAnswer());
    assertThat(rows(judge(folder)))
        .contains(
            "%88%A2%A0%AD/my a.cpp wrong answer on test 1 (sample)" + rename,
            "%88%A2%A0%AD/%8F%A5%E2%E0.py wrong answer on test 2 (every season up to 3 days)"
                + rename);
  }

  @Test
  void aLongPathMovesNoOtherVerdict() throws IOException {
    String longName = "x".repeat(90);
    put("a/1", "bcd/1", longName + "/1");
    assertThat(judge(folder).out())
        .contains("a    not judged", "bcd  not judged", longName + "  not judged")
        .endsWith("\n0 of 3 accepted.\n");
  }

  /** Makes files that no compiler takes. */
  private void put(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "not a ( program");
    }
  }

  private static String printsTheSamplesAnswer() throws IOException {
    return "print('''" + Files.readString(Path.of(Inputs.SAMPLE_ANSWER)) + "''')";
  }

  private static Run judge(Path named) {
    Tool.PYTHON.require();
    return Cli.run("judge", named, "--time-limit", 60);
  }

  /** Returns the lines without their padding, and with the paths from the class's folder on. */
  private List<String> rows(Run run) {
    String table = run.out().replace(folder + File.separator, "").replace(folder + ":", "class:");
    return table.replace('\\', '/').replaceAll(" +", " ").lines().toList();
  }
}
