package gooseberry.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Inputs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptsTest {
  @Test
  void showsShortSeasonsAsTheyAre() throws IOException {
    List<Case> input = List.of(Inputs.season("3 2/2 2 2/2 1 1"), Inputs.season("1 1/1/7"));
    assertThat(Excerpts.input(input)).isEqualTo(Inputs.text(input));
  }

  @Test
  void showsALongSeasonAsRuns() {
    assertThat(Excerpts.input(List.of(twoRichDays())))
        .isEqualTo("1\n4000 2000\n2000 x 4000\n9, 1 x 2998, 8, 1 x 1000\n");
  }

  @Test
  void keepsBothEndsOfALineWithManyRuns() {
    int[] rising = IntStream.rangeClosed(1, 1000).toArray();
    assertThat(Excerpts.input(List.of(new Case(1, rising, rising))).lines().skip(2))
        .hasSize(2)
        .allMatch(line -> line.matches("1, 2, .*, 18, \\(964 more days\\), 983, .*, 999, 1000"));
  }

  @Test
  void showsThePurchasesAroundThePoorestWindow() {
    assertThat(Excerpts.difference(twoRichDays(), new int[] {1, 2001}, new int[] {1, 3000}))
        .isEqualTo(
            """
               day   lasts   happiness  yours  right
                 1    2000           9   buys   buys
                 2    2000           1
               ...
              2000    2000           1
              2001    2000           1   buys
              2002    2000           1
               ...
              2999    2000           1
              3000    2000           8          buys
              3001    2000           1
            """);
  }

  @Test
  void showsTheIllegalPurchaseAndNotAHarmlessDifference() {
    assertThat(Excerpts.difference(twoRichDays(), new int[] {2, 2002, 3500}, new int[] {1, 3000}))
        .containsPattern("(?m)^ +3500 +2000 +1 +buys$");
  }

  /** A day that is printed in too narrow a type may come out as any of these. */
  @ParameterizedTest
  @ValueSource(ints = {-3000, 0, 1, 70_000})
  void showsThePurchaseThatAnIllegalDayReplaces(int day) {
    Case season = Family.POOREST_DAYS.generate(1, 1, 50, 10).get(0);
    int[] right = {1, 11, 21, 31, 41};
    assertThat(Excerpts.difference(season, new int[] {1, 11, 21, day, 41}, right))
        .containsPattern("(?m)^ +31 +10 +1 {10}buys$");
  }

  @Test
  void copesWithAnyPlan() {
    for (int[] plan : new int[][] {{}, {0, 5000}, {3000, 1}, {1, 3000, 3000}}) {
      assertThat(Excerpts.difference(twoRichDays(), plan, new int[] {1, 3000}))
          .containsPattern("(?m)^ +(1 +2000 +9|3000 +2000 +8) .* buys$");
    }
  }

  private static Case twoRichDays() {
    int[] duration = new int[4000];
    int[] happiness = new int[4000];
    Arrays.fill(duration, 2000);
    Arrays.fill(happiness, 1);
    happiness[0] = 9;
    happiness[2999] = 8;
    return new Case(2000, duration, happiness);
  }
}
