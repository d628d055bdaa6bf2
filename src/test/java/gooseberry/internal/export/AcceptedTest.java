package gooseberry.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.AnswerReader;
import gooseberry.internal.check.Checker;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.text.ContestFormat;
import gooseberry.testing.Campaign;
import gooseberry.testing.Oracle;
import gooseberry.testing.Run;
import gooseberry.testing.SuiteCases;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The Java files that are handed out. The judge's own tests put the C++ through the suite. */
@ResourceLock("standard streams")
class AcceptedTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "TUNED"})
  void suitsCodeforcesAndPassesTheSuite(Accepted solution) throws Exception {
    assertThat(solution.source())
        .hasSizeLessThan(64_000)
        .matches("(?s)[^{]*public final class Main (extends \\w+ )?\\{.*")
        .matches("\\p{ASCII}*")
        .doesNotContain("package ", "gooseberry.");
    try (URLClassLoader program = compile(solution)) {
      for (int i = 0; i < SuiteCases.ALL.size(); i += Campaign.size(8, 1)) {
        byte[] input = ContestFormat.input(SuiteCases.ALL.get(i));
        assertThat(
                new Checker(run(program, input), null)
                    .check(new ByteArrayInputStream(input))
                    .line())
            .as(Suite.tests().get(i).name())
            .startsWith("ok");
      }
    }
  }

  @Test
  void thePlainOneIsShortAndAgreesWithTheOracles() throws Exception {
    assertThat(Accepted.JAVA.source().lines()).hasSizeLessThanOrEqualTo(130);
    try (URLClassLoader program = compile(Accepted.JAVA)) {
      for (Family family : Family.values()) {
        for (int days : new int[] {1, 2, 5, 8, 11, 30, 70}) {
          List<Case> seasons = family.generate(days, 40, days, Family.OWN_WINDOW);
          AnswerReader answers = new AnswerReader(run(program, ContestFormat.input(seasons)));
          for (Case season : seasons) {
            Answer answer = answers.next(season);
            assertThat(answer.joy)
                .as("%s --seed %d --cases 40 --days %d", family.label(), days, days)
                .isEqualTo(days < 12 ? Oracle.exhaustive(season) : Oracle.byPairs(season))
                .isEqualTo(Oracle.joy(season, answer.purchases));
          }
        }
      }
    }
  }

  private URLClassLoader compile(Accepted solution) throws Exception {
    Run.compile(
        Files.writeString(folder.resolve("Main.java"), solution.source()), "--release", "8");
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
  }

  /** Calls main in this JVM, which saves a start for each test, and returns what it prints. */
  private static InputStream run(ClassLoader program, byte[] input) throws Exception {
    InputStream in = System.in;
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(input));
      System.setOut(new PrintStream(printed, true, UTF_8));
      program
          .loadClass("Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
    return new ByteArrayInputStream(printed.toByteArray());
  }
}
