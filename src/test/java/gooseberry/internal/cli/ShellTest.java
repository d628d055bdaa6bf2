package gooseberry.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Inputs;
import gooseberry.testing.Run;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no sh")
  @ValueSource(strings = {"a.in", "a b", "a&b", "%PATH%", "$PATH", "`pwd`", "it's", "a\\b", "*"})
  void shReadsTheNameBack(String name) throws Exception {
    String line = "printf %s " + Shell.quoteForSh(name);
    assertThat(Run.process(Path.of(Inputs.SAMPLE), "sh", "-c", line))
        .isEqualTo(new Run(0, name, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"small.in", ".\\gooseberry.cmd", "C:\\PROGRA~1\\a-b.in"})
  void aPlainWindowsNameStaysBare(String name) {
    assertThat(Shell.quoteForWindows(name)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a & b", "it's", "a,b", "a;b", "@a", "~a", "a(1)", "#a", "тест"})
  void doubleQuotesServeBothWindowsShells(String name) {
    assertThat(Shell.quoteForWindows(name)).isEqualTo('"' + name + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"%PATH%", "$a b", "a`b", "a^b", "a&b", "a”b"})
  void aNameThatAWindowsShellWouldActOnIsLeftToTheUser(String name) {
    assertThat(Shell.quoteForWindows(name)).isEqualTo("TYPE_THE_NAME_HERE");
  }

  @Test
  void aNameIsNeverAnOption() {
    assertThat(Shell.word(Path.of("-a"))).isEqualTo("." + File.separator + "-a");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.WINDOWS)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .\\gooseberry.cmd       | run .\\gooseberry.cmd judge "a b.py"
          C:\\a b\\gooseberry.cmd | run cmd /c call "C:\\a b\\gooseberry.cmd" judge "a b.py"
          C:/a b/gooseberry       | run 'C:/a b/gooseberry' judge 'a b.py'
          """)
  void theLauncherTellsWhichShellItIs(String launcher, String advice) throws Exception {
    Run run =
        Run.process(
            Path.of(Inputs.SAMPLE),
            Run.JAVA,
            "-Dgooseberry.launcher=" + launcher,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "a b.py",
            "b.py");
    assertThat(run.err()).contains(advice);
  }
}
