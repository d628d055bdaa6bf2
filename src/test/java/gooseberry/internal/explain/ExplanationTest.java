package gooseberry.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Campaign;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;

class ExplanationTest {
  @Test
  void theBottleneckIsWhereTheLongestLiftedRunOfAnyPlanEnds() {
    for (Case season : Family.MIXED.generate(1, 4000, 12, Family.OWN_WINDOW)) {
      long optimum = Oracle.exhaustive(season);
      long[] longest = {0};
      Oracle.forEachPlan(
          season, plan -> longest[0] = Math.max(longest[0], lifted(season, plan, optimum)));

      Bottleneck bottleneck = Bottleneck.of(season, optimum);

      assertThat(bottleneck.window().first())
          .as(() -> Inputs.text(List.of(season)))
          .isEqualTo(longest[0] + 1);
      assertThat(lifted(season, bottleneck.approach().purchases, optimum)).isEqualTo(longest[0]);
    }
  }

  @Test
  void writesOutThePurchasesAndThePoorestWindow() throws IOException {
    String text =
        new Explanation(Inputs.season("5 2/2 2 2 2 2/4 1 1 9 1"), Optional.empty()).text(false);
    assertThat(text.replaceAll(" +", " "))
        .contains(
            "Joy 4 with 2 purchases",
            "\n 1 1-2 4 0\n 4 4-5 9 1\n",
            "days 2-3: 1 x 4 (batch 1) + 1 x 0 (gap) = 4",
            "plan #=======....#=======\n",
            "Why 5 is impossible")
        .doesNotContain("\033");
  }

  @Test
  void drawsWhatEachPlanEatsAndEveryWindowSum() throws IOException {
    UserAnswer yours = new UserAnswer(new Answer(2, new int[] {1}), Optional.empty());
    String svg = new Explanation(Inputs.season("3 2/2 2 2/2 1 1"), Optional.of(yours)).svg();
    // A bar becomes its style in brackets, and other markup goes.
    assertThat(
            svg.replaceAll("<rect class=\"(\\w+)\"[^>]*>", "[$1]")
                .replaceAll("(<[^>]*>|\\s)+", " "))
        .contains(
            "Optimal plan day 1 2 3 [batch] 2 [batch] 1 happiness per day [window] 4 [poorest] 3",
            "Your plan day 1 2 3 [batch] 2 [gap] happiness per day [window] 4 [poorest] 2");
  }

  @Test
  void aLongSeasonGetsOneExampleInPlaceOfEveryChoice() throws IOException {
    int days = Explanation.SHORT_SEASON + 1;
    Case season = Inputs.season(days + " 1/" + "1 ".repeat(days) + "/" + "5 ".repeat(days - 1) + 4);
    Explanation explanation = new Explanation(season, Optional.empty());
    assertThat(explanation.text(false).replaceAll("\\s+", " "))
        .contains("buys on 18 earlier days and then on days 19, 20, 21, 22, 23, 24.")
        .contains("It has day 25: 1 x 4 (batch 25) = 4")
        .doesNotContain("could serve");
    assertThat(explanation.svg()).contains("The bottleneck is day 25.").doesNotContain("On sale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 2/1 4   | Your plan is optimal too.
          1 3/1 3 5 | Your plan loses on days 3-4: its joy is 2, which is 2 short. Your output claims 1
          0 0       | Your plan loses on days 1-2
          4 2/1 2   | Your plan is illegal: overlapping batches
          4 2/4 1   | Your plan is illegal: days out of order
          4 2/0 9   | Your plan is illegal: day 0 is outside
          4 9       | Your plan is illegal: the number of purchases is 9
          """)
  void saysWhereAPlanLosesOrWhyItIsIllegal(String output, String verdict) throws IOException {
    Case season = Inputs.season("5 2/2 2 2 2 2/4 1 1 9 1");
    Explanation explanation =
        new Explanation(
            season, Optional.of(UserAnswer.read(Inputs.stream(output), List.of(season))));
    assertThat(explanation.text(false).replaceAll("\\s+", " ")).contains(verdict);
    assertThat(explanation.svg()).contains(verdict.split("\\.")[0]);
  }

  @ParameterizedTest
  @EnumSource
  void staysShortAndWellFormedAtEverySize(Family family) throws Exception {
    for (int days :
        new int[] {
          1,
          12,
          Explanation.SHORT_SEASON,
          Explanation.SHORT_SEASON + 1,
          101,
          999,
          Campaign.size(20_000, Limits.CONTEST_DAYS)
        }) {
      Case season = family.generate(1, 1, days, Family.OWN_WINDOW).get(0);
      int[] eager =
          IntStream.iterate(0, day -> day < season.days, season::runOut)
              .map(day -> day + 1)
              .toArray();
      Explanation explanation =
          new Explanation(
              season, Optional.of(new UserAnswer(new Answer(0, eager), Optional.empty())));

      // The command adds one line.
      assertThat(explanation.text(false).lines()).hasSizeLessThan(100);
      String svg = explanation.svg();
      assertThat(svg)
          .hasSizeLessThan(500_000)
          .doesNotContain("NaN", "Infinity", "href", "=\"-")
          .matches(Explanation::isOwnSvg);
      DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg)));
    }
  }

  @Test
  void anOverviewColumnKeepsItsMinimum() {
    Case season = Family.RICHEST_DAYS.generate(1, 1, 10_000, 1).get(0);
    season.happiness[7777] = 1;
    ScoredPlan plan = new Explanation(season, Optional.empty()).best;
    assertThat(
            IntStream.range(0, 385)
                .mapToLong(
                    column -> plan.windowSums(new Days(1, season.days).part(column, 385)).getMin()))
        .containsOnlyOnce(1L);
  }

  private static long lifted(Case season, int[] plan, long optimum) {
    return Arrays.stream(Oracle.windows(season, plan)).takeWhile(sum -> sum > optimum).count();
  }
}
