package gooseberry.internal.judge.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Validator;
import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.export.programs.Slip;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.solver.Search;
import gooseberry.testing.Campaign;
import gooseberry.testing.Full;
import gooseberry.testing.Inputs;
import gooseberry.testing.SuiteCases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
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
  void shrinksLongSeasonsToWithinADayOfTheEditorialsExample(Mistake mistake, Family family)
      throws Exception {
    int shortest = mistake.example().orElseThrow().days;
    assertThat(shrink(InMemory.of(mistake::solve), drawn(family), shortest + 1))
        .singleElement()
        .satisfies(season -> assertThat(season.days).isBetween(shortest, shortest + 1));
  }

  @Full
  @ParameterizedTest
  @CsvSource({
    "BEST_BY_THREE_RULES,9",
    "RICHEST_FOUR,14",
    "STACK_OF_EIGHT,10",
    "STALE_DAY,3",
    "KEEPS_THE_LOWER_BOUND,2"
  })
  void shrinksSlipsThatItDoesNotKnowFromTheTestThatCatchesThem(Slip slip, int days)
      throws Exception {
    Iterator<List<Case>> tests = SuiteCases.ALL.iterator();
    List<Case> failed = tests.next();
    while (slip.solution().attempt(failed).verdict() == Verdict.ACCEPTED) {
      failed = tests.next();
    }
    assertThat(RankedInput.of(shrink(slip.solution(), failed, days)).days())
        .isLessThanOrEqualTo(days);
  }

  /** A long start is harder: the first slip stops at 12 days here, and at 9 above. */
  @Full
  @ParameterizedTest
  @CsvSource({
    "BEST_BY_THREE_RULES,DEEP_LAST_WINDOW,12",
    "RICHEST_FOUR,DEEP_LAST_WINDOW,14",
    "STACK_OF_EIGHT,DEEP_STACK,10",
    "STALE_DAY,MIXED,3",
    "KEEPS_THE_LOWER_BOUND,MIXED,2"
  })
  void shrinksThoseSlipsFromAThousandDaysToo(Slip slip, Family family, int days) throws Exception {
    assertThat(RankedInput.of(shrink(slip.solution(), drawn(family), days)).days())
        .isLessThanOrEqualTo(days);
  }

  @Test
  void getsPastASeasonFromWhichNoOneDayCanGo() throws Exception {
    Case stuck =
        Inputs.season("15 7/11 9 7 7 7 7 7 7 7 7 7 7 7 7 7/7 9 20 1 1 1 1 1 1 1 1 1 8 1 1");
    int shortest = Mistake.TWO_PREDECESSORS.example().orElseThrow().days;
    assertThat(
            shrink(InMemory.of(Mistake.TWO_PREDECESSORS::solve), List.of(stuck), shortest)
                .get(0)
                .days)
        .isEqualTo(shortest);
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
    int longest = Campaign.size(60, 300);
    Case small = shrink(crashingOn(season -> season.days > longest), drawn(Family.RISING)).get(0);
    assertThat(small.days).isEqualTo(longest + 1);
    assertThat(small.happiness).containsOnly(1);
  }

  @Test
  void findsTheExactLengthOfALongSeasonInAFewRuns() throws Exception {
    InMemory solution = crashingOn(season -> season.days > 100_000);
    Solution brief = solution.interruptedAfter(40);
    SolvedInput input = new SolvedInput(Family.RISING.generate(1, 1, 200_000, 100));
    assertThat(shrink(brief, solution.attempt(input, AMPLE), AMPLE).input.cases.get(0).days)
        .isEqualTo(100_001);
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
    assertThat(RankedInput.of(small).days()).isEqualTo(3);
  }

  @Test
  void returnsTheFailureAsItIsWithNoBudget() throws Exception {
    Solution solution = crashingOn(any -> true);
    GradedRun failure = solution.attempt(new SolvedInput(Inputs.sample()), AMPLE);
    assertThat(shrink(solution, failure, Duration.ZERO)).isSameAs(failure);
  }

  private static List<Case> drawn(Family family) {
    return family.generate(1, 20, 1000, Family.OWN_WINDOW);
  }

  private static List<Case> shrink(Solution solution, List<Case> input) throws Exception {
    return shrink(solution, input, 0);
  }

  /**
   * Also checks that every input tried is legal, and that the verdict stays. The brief campaign
   * stops once a failure is short enough, which spares the search in vain that would follow.
   */
  private static List<Case> shrink(Solution solution, List<Case> input, int enough)
      throws Exception {
    GradedRun failure = solution.attempt(new SolvedInput(input), AMPLE);
    assertThat(failure.verdict().shrinks()).isTrue();
    boolean[] done = {false};
    Solution strict =
        (tried, limit) -> {
          if (done[0]) {
            throw new InterruptedException();
          }
          assertThat(Validator.validate(new ByteArrayInputStream(tried.text)).line())
              .startsWith("ok");
          GradedRun run = solution.attempt(tried, limit);
          done[0] =
              run.verdict() == failure.verdict()
                  && RankedInput.of(tried.cases).days() <= Campaign.size(enough, 0);
          return run;
        };
    GradedRun small = shrink(strict, failure, AMPLE);
    assertThat(small.verdict()).isEqualTo(failure.verdict());
    return small.input.cases;
  }

  private static GradedRun shrink(Solution solution, GradedRun failure, Duration budget)
      throws IOException {
    Shrinker shrinker = new Shrinker(solution, failure, AMPLE, budget);
    try {
      shrinker.shrink();
    } catch (InterruptedException e) {
      // The simplest so far stands.
    }
    return shrinker.simplest();
  }

  private static InMemory crashingOn(Predicate<Case> crashes) {
    return InMemory.of(
        season -> {
          if (crashes.test(season)) {
            throw new IllegalStateException();
          }
          return Search.solve(season);
        });
  }
}
