package gooseberry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Oracle;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class GooseberryTest {
  private final int[] durations = {2, 2, 3};
  private final int[] happiness = {2, 5, 3};
  private final Season season = Season.of(2, durations, happiness);

  @Test
  void solvesAndDescribes() {
    assertThat(Gooseberry.solve(season)).hasToString("Plan[joy=5, days=[2]]");
    assertThat(season).hasToString("Season[days=3, window=2]");
    assertThat(List.of(season.days(), season.window(), season.duration(3), season.happiness(2)))
        .containsExactly(3, 2, 3, 5);
  }

  @Test
  void isImmutableWithValueEquality() {
    Season twin = Season.of(2, durations.clone(), happiness.clone());
    happiness[1] = 1;
    durations[1] = 3;
    Plan plan = Gooseberry.solve(season);
    plan.days()[0] = 3;
    assertThat(season)
        .isEqualTo(twin)
        .hasSameHashCodeAs(twin)
        .isNotEqualTo(Season.of(2, durations, happiness));
    assertThat(plan)
        .isEqualTo(Gooseberry.solve(twin))
        .hasSameHashCodeAs(Gooseberry.solve(twin))
        .isNotEqualTo(Gooseberry.solve(Season.of(2, durations, happiness)));
  }

  @Test
  void scoresEveryPlanAsTheOracleDoes() {
    for (Case small : Family.MIXED.generate(1, 300, 9, Family.OWN_WINDOW)) {
      Season same = Season.of(small.window, small.duration, small.happiness);
      Oracle.forEachPlan(
          small,
          plan -> assertThat(Gooseberry.score(same, plan)).isEqualTo(Oracle.joy(small, plan)));
    }
  }

  @Test
  void givesTheSamePlansOnManyThreads() {
    List<Season> seasons =
        Family.MIXED.generate(1, 200, 3000, Family.OWN_WINDOW).stream()
            .map(each -> Season.of(each.window, each.duration, each.happiness))
            .toList();
    assertThat(seasons.parallelStream().map(Gooseberry::solve).toList())
        .isEqualTo(seasons.stream().map(Gooseberry::solve).toList());
  }

  @Test
  void namesWhatIsInvalid() {
    refuses(() -> Season.of(1, new int[0], new int[0]), "the number of days is 0");
    refuses(() -> Season.of(1, durations, new int[] {1}), "3 durations but 1 happiness");
    refuses(() -> Season.of(0, durations, happiness), "the window is 0");
    refuses(() -> Season.of(4, durations, happiness), "the window is 4, expected 1 to 3");
    refuses(() -> Season.of(3, durations, happiness), "day 1 is 2, but the method depends");
    refuses(() -> Season.of(2, durations, new int[] {1, 0, 1}), "happiness of day 2 is 0");
    refuses(() -> Season.of(2, durations, new int[] {1, 1, 1_000_000_001}), "day 3 is 1000000001");
    refuses(() -> season.duration(0), "the day is 0");
    refuses(() -> season.happiness(4), "the day is 4");
    refuses(() -> Gooseberry.score(season, 4), "day 4 is outside");
    refuses(() -> Gooseberry.score(season, 3, 1), "out of order");
    refuses(() -> Gooseberry.score(season, 1, 2), "overlapping");
  }

  private static void refuses(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
