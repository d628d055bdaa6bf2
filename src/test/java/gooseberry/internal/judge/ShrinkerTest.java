package gooseberry.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Validator;
import gooseberry.internal.generate.Family;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.mistakes.Slip;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Inputs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShrinkerTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);

  @ParameterizedTest
  @CsvSource({
    "STARTS_ON_DAY_ONE,MIXED",
    "PHANTOM_WINDOW,LAST_WINDOW",
    "LATEST_AT_END,LAST_WINDOW",
    "LARGEST_SHARE_ONLY,DEEP_LAST_WINDOW",
    "RICHEST_PREDECESSOR,DEEP_STACK",
    "NARROW_PRODUCTS,RICHEST_DAYS"
  })
  void shrinksLongSeasonsToTheLengthOfTheEditorialsExample(Mistake mistake, Family family)
      throws Exception {
    assertThat(shrink(InMemory.of(mistake::solve), drawn(family)))
        .singleElement()
        .extracting(season -> season.days)
        .isEqualTo(mistake.example().orElseThrow().days);
  }

  @ParameterizedTest
  @CsvSource({
    "BEST_BY_THREE_RULES,DEEP_LAST_WINDOW,9",
    "RICHEST_FOUR,DEEP_LAST_WINDOW,14",
    "STACK_OF_EIGHT,DEEP_STACK,10",
    "STALE_DAY,MIXED,3",
    "KEEPS_THE_LOWER_BOUND,MIXED,2"
  })
  void shrinksSlipsThatItDoesNotKnow(Slip slip, Family family, int days) throws Exception {
    assertThat(Candidate.of(shrink(slip.solution(), drawn(family))).days())
        .isLessThanOrEqualTo(days);
  }

  @Test
  void getsPastASeasonFromWhichNoOneDayCanGo() throws Exception {
    Case stuck =
        Inputs.season("15 7/11 9 7 7 7 7 7 7 7 7 7 7 7 7 7/7 9 20 1 1 1 1 1 1 1 1 1 8 1 1");
    assertThat(shrink(InMemory.of(Mistake.TWO_PREDECESSORS::solve), List.of(stuck)).get(0).days)
        .isEqualTo(Mistake.TWO_PREDECESSORS.example().orElseThrow().days);
  }

  @Test
  void findsTheExactThresholdOfACrash() throws Exception {
    Solution solution =
        crashingOn(
            season -> season.days >= 3 && Arrays.stream(season.happiness).anyMatch(b -> b >= 1000));
    assertThat(Inputs.text(shrink(solution, drawn(Family.MIXED))))
        .matches("1\n3 1\n1 1 1\n(1 )*1000( 1)*\n");
  }

  @Test
  void blanksASeasonThatMustStayLong() throws Exception {
    Case small = shrink(crashingOn(season -> season.days > 300), drawn(Family.RISING)).get(0);
    assertThat(small.days).isEqualTo(301);
    assertThat(small.happiness).containsOnly(1);
  }

  @Test
  void keepsTheVerdictWhenSmallerSeasonsCrash() throws Exception {
    Solution solution =
        InMemory.of(
            season -> {
              if (season.days < 4) {
                throw new IllegalStateException();
              }
              return Mistake.NO_GAPS.solve(season);
            });
    assertThat(shrink(solution, drawn(Family.LONG_GAPS)).get(0).days).isEqualTo(4);
  }

  @Test
  void copesWithASolutionThatFailsOnlyAtTimes() throws Exception {
    Random luck = new Random(1);
    Solution flaky =
        InMemory.of(
            season ->
                luck.nextInt(3) == 0 ? Mistake.PHANTOM_WINDOW.solve(season) : Search.solve(season));
    List<Case> small = shrink(flaky, drawn(Family.LAST_WINDOW));
    assertThat(Candidate.of(small).days()).isEqualTo(3);
  }

  @Test
  void tellsAVaryingSolutionFromASteadyOne() throws Exception {
    List<Case> input = List.of(Inputs.season("1 1/1/1"));
    int[] runs = {0};
    Solution drifting = InMemory.of(season -> new Answer(5 + runs[0]++ / 3, new int[] {1}));
    Solution steady = InMemory.of(season -> new Answer(5, new int[] {1}));
    assertThat(drifting.attempt(input, AMPLE).varies(drifting, AMPLE, Duration.ZERO)).isTrue();
    assertThat(steady.attempt(input, AMPLE).varies(steady, AMPLE, AMPLE)).isFalse();
  }

  @Test
  void returnsTheFailureAsItIsWithNoBudget() throws Exception {
    Solution solution = crashingOn(any -> true);
    Trial failure = solution.attempt(Inputs.sample(), AMPLE);
    assertThat(Shrinker.shrink(solution, failure, AMPLE, Duration.ZERO)).isSameAs(failure);
  }

  private static List<Case> drawn(Family family) {
    return family.generate(1, 20, 1000, Family.OWN_WINDOW);
  }

  /** Also checks that every input tried is legal, and that the verdict stays. */
  private static List<Case> shrink(Solution solution, List<Case> input) throws Exception {
    Solution strict =
        (tried, limit) -> {
          assertThat(Validator.validate(Inputs.stream(Inputs.text(tried))).line()).startsWith("ok");
          return solution.attempt(tried, limit);
        };
    Trial failure = solution.attempt(input, AMPLE);
    assertThat(failure.result().outcome().shrinks()).isTrue();
    Trial small = Shrinker.shrink(strict, failure, AMPLE, AMPLE);
    assertThat(small.result().outcome()).isEqualTo(failure.result().outcome());
    return small.input();
  }

  private static Solution crashingOn(Predicate<Case> crashes) {
    return InMemory.of(
        season -> {
          if (crashes.test(season)) {
            throw new IllegalStateException();
          }
          return Search.solve(season);
        });
  }
}
