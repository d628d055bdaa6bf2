package gooseberry.internal.export.programs;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.suite.EverySeason;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MistakeTest {
  private static final Path EDITORIAL = Path.of("docs/algorithm.md");

  @Test
  void theEditorialsTableIsTrue() throws IOException {
    String table = Files.readString(EDITORIAL).split("## 5. Known mistakes")[1];
    assertThat(table.lines().filter(line -> line.startsWith("| ")).skip(1))
        .containsExactlyElementsOf(Stream.of(Mistake.values()).map(MistakeTest::row).toList());
  }

  @Test
  void everyWrongSolutionOfThePackageIsListed() {
    assertThat(WrongSolutions.class.getDeclaredClasses())
        .filteredOn(wrong -> wrong != WrongSolutions.TOO_SLOW)
        .containsExactlyInAnyOrder(
            Stream.of(Mistake.values()).map(Mistake::solution).toArray(Class<?>[]::new));
  }

  /** ShrinkerTest looks for smaller seasons at random; the shortest can all be tried. */
  @ParameterizedTest
  @EnumSource
  void isRightOnTinySeasonsShorterThanItsExample(Mistake mistake) {
    int shortest = mistake.example().map(season -> season.days).orElse(Integer.MAX_VALUE);
    assertThat(EverySeason.ofDays(1, Math.min(shortest - 1, 3)).givingUpTo(4))
        .allMatch(season -> InMemory.isRight(season, mistake.solve(season)));
  }

  private static String row(Mistake mistake) {
    String start = "| " + mistake.does() + " | " + mistake.section() + " | ";
    if (mistake.example().isEmpty()) {
      return start + "large | | |";
    }
    Case season = mistake.example().orElseThrow();
    assertThat(InMemory.isRight(season, mistake.solve(season))).as(mistake.name()).isFalse();
    long given = mistake.solve(season).joy;
    long best = Search.solve(season).joy;
    String input = Inputs.text(List.of(season)).substring(2).strip().replace("\n", " / ");
    return start
        + "`"
        + input
        + "` | "
        + (given == best ? "a poorer plan" : given)
        + " | "
        + best
        + " |";
  }
}
