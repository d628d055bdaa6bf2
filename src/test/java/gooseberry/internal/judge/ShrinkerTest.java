package gooseberry.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Validator;
import gooseberry.internal.check.Verdict;
import gooseberry.internal.generate.Family;
import gooseberry.internal.mistakes.InProcess;
import gooseberry.internal.problem.Case;
import gooseberry.testing.Inputs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShrinkerTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  @ParameterizedTest
  @CsvSource({
    "StartsOnDayOne,MIXED,2",
    "PhantomWindow,LAST_WINDOW,3",
    "LatestAtEnd,LAST_WINDOW,6",
    "OnePredecessor,DEEP_STACK,7",
    "NarrowProducts,RICHEST_DAYS,3"
  })
  void shrinksLongSeasonsToAFewDays(String mistake, Family family, int days) throws Exception {
    InProcess specimen = new InProcess(Class.forName("gooseberry.internal.mistakes." + mistake));
    Solution solution =
        (input, limit) -> {
          assertThat(Validator.validate(Inputs.stream(Inputs.text(input))).line()).startsWith("ok");
          for (int i = 0; i < input.size(); i++) {
            if (specimen.fails(input.get(i))) {
              return new Trial(
                  input,
                  result(Outcome.ACCEPTED)
                      .checked(new Verdict(Verdict.Kind.WRONG_ANSWER, i + 1, "")));
            }
          }
          return new Trial(input, result(Outcome.ACCEPTED));
        };

    List<Case> small = shrink(solution, family.generate(1, 20, 2000, Family.OWN_WINDOW), AMPLE);

    assertThat(small)
        .singleElement()
        .matches(specimen::fails)
        .extracting(season -> season.days)
        .matches(length -> length <= days);
  }

  @Test
  void findsTheExactThresholdOfACrash() throws Exception {
    Solution solution =
        crashingIf(
            input ->
                input.stream()
                    .anyMatch(
                        season ->
                            season.days >= 3
                                && Arrays.stream(season.happiness).anyMatch(b -> b >= 1000)));
    assertThat(
            Inputs.text(
                shrink(solution, Family.MIXED.generate(1, 50, 500, Family.OWN_WINDOW), AMPLE)))
        .matches("1\n3 1\n1 1 1\n(1 )*1000( 1)*\n");
  }

  @Test
  void keepsTwoCasesWhenOneAloneDoesNotFail() throws Exception {
    Solution solution =
        crashingIf(input -> input.size() > 1 && input.get(0).days > input.get(1).days);
    List<Case> input =
        List.of(
            Inputs.season("3 2/2 2 3/4 5 6"),
            Inputs.season("2 2/2 2/8 9"),
            Inputs.season("1 1/1/7"));
    assertThat(Inputs.text(shrink(solution, input, AMPLE)))
        .isEqualTo("2\n2 1\n1 1\n1 1\n1 1\n1\n1\n");
  }

  @Test
  void returnsTheFailureAsItIsWithNoBudget() throws Exception {
    List<Case> input = Inputs.sample();
    assertThat(shrink(crashingIf(any -> true), input, Duration.ZERO)).isEqualTo(input);
  }

  private static List<Case> shrink(Solution solution, List<Case> input, Duration budget)
      throws Exception {
    Trial failure = solution.attempt(input, AMPLE);
    assertThat(failure.result().outcome().shrinks()).isTrue();
    return Shrinker.shrink(solution, failure, AMPLE, budget).input();
  }

  private static Solution crashingIf(Predicate<List<Case>> crashes) {
    return (input, limit) ->
        new Trial(input, result(crashes.test(input) ? Outcome.RUNTIME_ERROR : Outcome.ACCEPTED));
  }

  private static Result result(Outcome outcome) {
    return new Result(outcome, "", Optional.empty(), Duration.ZERO, "", "");
  }
}
