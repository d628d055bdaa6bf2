package gooseberry.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.TestlibVerdict;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.ContestFormat;
import gooseberry.testing.Campaign;
import gooseberry.testing.Run;
import gooseberry.testing.SuiteCases;
import gooseberry.testing.Tool;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class DesignsTest {
  /** The suite starts with its smallest seasons. */
  private static final List<List<Case>> SMALL = SuiteCases.ALL.subList(0, Campaign.size(5, 8));

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("gooseberry.mutation.Mutation#DESIGNS")
  void isAcceptedOnTheSmallTests(String design) throws IOException, InterruptedException {
    String program = folder.resolve("design.exe").toString();
    compile(Mutation.FOLDER.resolve(design), program);
    for (List<Case> cases : SMALL) {
      byte[] input = ContestFormat.input(cases);
      Run run = Run.process(Files.write(folder.resolve("input"), input), program);
      assertThat(run.code()).isZero();
      TestlibVerdict verdict =
          new Checker(new ByteArrayInputStream(run.out().getBytes(UTF_8)), null)
              .check(new ByteArrayInputStream(input));
      assertThat(verdict.line()).startsWith("ok");
    }
  }

  /** An edit to a design or to a rule must not leave the list behind. */
  @Test
  void everyListedMutantIsStillMade() throws IOException {
    List<String> made = new ArrayList<>();
    for (String design : Mutation.DESIGNS) {
      Mutant.of(design, Files.readString(Mutation.FOLDER.resolve(design)))
          .forEach(mutant -> made.add(mutant.name()));
    }
    assertThat(Mutation.equivalent()).isNotEmpty().isSubsetOf(made);
  }

  private static void compile(Path source, String program)
      throws IOException, InterruptedException {
    Tool.GCC.require();
    Run run = Run.process(source, "g++", "-O0", "-std=c++17", "-o", program, source.toString());
    assertThat(run.code()).as(run.err()).isZero();
  }
}
