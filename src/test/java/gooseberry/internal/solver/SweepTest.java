package gooseberry.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.generate.Family;
import gooseberry.internal.problem.Case;
import gooseberry.testing.Oracle;
import org.junit.jupiter.api.Test;

class SweepTest {
  @Test
  void aNearMissIsAnUpperBoundBelowTheTarget() {
    for (Case season : Family.MIXED.generate(1, 300, 150, Family.OWN_WINDOW)) {
      long joy = Oracle.byPairs(season);
      Sweep sweep = new Sweep(season, new Blocks(season));
      for (long target : new long[] {joy + 1, 2 * joy, 10 * joy}) {
        assertThat(sweep.run(joy, 0, season.days, new long[3])).isTrue();
        assertThat(sweep.run(target, 0, season.days, new long[3])).isFalse();
        assertThat(sweep.nearMiss).isBetween(joy, target - 1);
      }
    }
  }

  /** The first run ends early, with a batch booked for the very first day of a later block. */
  @Test
  void aRunLeavesNothingForTheNext() {
    Case season = Family.POOREST_DAYS.generate(1, 1, 194, 129).get(0);
    season.happiness[0] = 100;
    season.happiness[63] = 1000;
    Sweep sweep = new Sweep(season, new Blocks(season));

    assertThat(sweep.run(1000, 0, season.days, new long[4])).isTrue();
    assertThat(sweep.run(66_001, 0, season.days, new long[4])).isFalse();
  }
}
