package gooseberry.internal.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.generate.Exhaustive;
import gooseberry.internal.judge.Trial;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MistakeTest {
  private static final Path EDITORIAL = Path.of("docs/algorithm.md");

  @Test
  void theEditorialsTableIsTrue() throws IOException {
    String table = Files.readString(EDITORIAL).split("## 6. Known mistakes")[1];
    assertThat(table.lines().filter(line -> line.startsWith("| ")).skip(1))
        .containsExactlyElementsOf(Stream.of(Mistake.values()).map(MistakeTest::row).toList());
  }

  @ParameterizedTest
  @EnumSource
  void pointsToAHeadingOfTheEditorial(Mistake mistake) throws IOException {
    List<String> anchors =
        Files.readAllLines(EDITORIAL).stream()
            .filter(line -> line.startsWith("## "))
            .map(line -> line.substring(3).toLowerCase(Locale.ROOT))
            .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
            .toList();
    assertThat(anchors).contains(mistake.anchor());
  }

  /** ShrinkerTest looks for smaller seasons at random; the shortest can all be tried. */
  @ParameterizedTest
  @EnumSource
  void isRightOnTinySeasonsShorterThanItsExample(Mistake mistake) {
    int shortest = mistake.example().map(season -> season.days).orElse(Integer.MAX_VALUE);
    for (int days = 1; days < Math.min(shortest, 4); days++) {
      for (int window = 1; window <= days; window++) {
        assertThat(Exhaustive.seasons(days, window, 4))
            .allMatch(season -> Trial.isRight(season, mistake.solve(season)));
      }
    }
  }

  private static String row(Mistake mistake) {
    String start = "| " + mistake.does() + " | " + mistake.anchor().charAt(0) + " | ";
    if (mistake.example().isEmpty()) {
      return start + "large | | |";
    }
    Case season = mistake.example().orElseThrow();
    assertThat(Trial.isRight(season, mistake.solve(season))).as(mistake.name()).isFalse();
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
