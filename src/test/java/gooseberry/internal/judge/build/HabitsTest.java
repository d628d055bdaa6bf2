package gooseberry.internal.judge.build;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.testing.Full;
import gooseberry.testing.Run;
import java.io.BufferedReader;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Sources that Codeforces takes, and that must not be rejected here. Each prints 7. */
class HabitsTest extends SourceFixture {
  private static final String PRINTS = " { System.out.print(7); }";

  @Test
  void aUsersClassHidesOneThatTheJudgesJvmHas() throws Exception {
    // Under the launcher that holds for our own classes; here a class of the JDK stands in.
    Path folder = Files.createDirectories(user.resolve("classes/org/w3c/dom"));
    Path file = folder.resolve("Text.java");
    Files.writeString(file, "package org.w3c.dom; public class Text { " + MAIN + " {} }");
    Run.compile(file, "--release", "8");
    assertThat(MainClass.candidates(user.resolve("classes"), Source.read(file, runner().workspace)))
        .containsExactly("org.w3c.dom.Text");
  }

  @Full
  @Test
  void javacDoesNotSeeTheUsersClassPath() throws Exception {
    Path services = Files.createDirectories(user.resolve("META-INF/services"));
    Files.writeString(services.resolve("javax.annotation.processing.Processor"), "Missing");
    Files.writeString(services.resolve("com.sun.source.util.Plugin"), "Missing");
    String code = "class A { " + MAIN + PRINTS + " }";
    Path source = Files.writeString(user.resolve("A.java"), code);
    String main = "gooseberry.internal.cli.Main";
    ProcessBuilder judge = new ProcessBuilder(Run.JAVA, main, "judge", source.toString());
    String classes = System.getProperty("java.class.path");
    judge.environment().put("CLASSPATH", classes + File.pathSeparator + user);
    Process process = judge.redirectErrorStream(true).start();
    try (BufferedReader lines = process.inputReader()) {
      // It runs the sample, which is all that is asked here.
      assertThat(lines.readLine()).startsWith("test 1/");
    }
    process.waitFor();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs special rights")
  void findsAHeaderBesideALinkAndBesideItsTarget() throws Exception {
    Path elsewhere = Files.createDirectory(user.resolve("elsewhere"));
    Files.writeString(user.resolve("x.h"), "#define X 3");
    Files.writeString(elsewhere.resolve("y.h"), "#define Y 4");
    Files.createSymbolicLink(user.resolve("a.cpp"), Files.createFile(elsewhere.resolve("b.cpp")));
    String code =
        "#include <cstdio>\n#include \"x.h\"\n#include \"y.h\"\nint main() { printf(\"%d\", X + Y); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Test
  void fallsBackAsFarAsCpp14() throws Exception {
    String code = "#include <cstdio>\nvoid f() throw(int) { printf(\"7\"); }\nint main() { f(); }";
    assertThat(attempt("a.cpp", code).execution.output()).isEqualTo("7");
  }

  @Full
  @Test
  void showsTheErrorsOfTheStandardThatGetsFurthest() throws Exception {
    String code =
        "#include <istream>\nchar w[9];\nvoid f(std::istream& in) { in >> (w + 1); }\nint x = typo;";
    assertThat(log("a.cpp", code)).contains("a.cpp:4:", "typo").doesNotContain("a.cpp:3:");
  }
}
