package gooseberry.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Inputs;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScoutTest {
  @Test
  void backsOutOfADeadEndAndTakesWhatIsJustEnough() throws IOException {
    // Day 2 is rich enough but leads nowhere. Day 3, after a gap, is worth exactly the target.
    Case season = Inputs.season("10 2/2 2 2 5 2 2 2 2 2 2/6 1 3 6 1 1 1 1 3 1");
    long[] reached = {1};
    Scout scout = new Scout(season);

    assertThat(scout.advance(0, 6, reached, 100)).isEqualTo(8);
    assertThat(reached).containsExactly(0b1_0000_1101);
  }

  @Test
  void takesOneStepForEachDayGainedAndOnlyItsPatienceMore() {
    Case season = Family.RICHEST_DAYS.generate(1, 1, 3000, 100).get(0);
    Arrays.fill(season.happiness, 2000, 3000, 1);
    Scout scout = new Scout(season);

    int last = scout.advance(0, 10_000, new long[47], 500);

    assertThat(last).isBetween(1900, 1999);
    assertThat(scout.work).isBetween(500L, 500L + season.runOut(last));
  }
}
