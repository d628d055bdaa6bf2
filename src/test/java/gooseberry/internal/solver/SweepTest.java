package gooseberry.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Oracle;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SweepTest {
  /** Probes in any order that a bisection allows leave each later one right, and its bounds too. */
  @ParameterizedTest
  @EnumSource(names = {"MIXED", "DECOYS", "PATCHWORK"})
  void remembersOnlyWhatStaysTrue(Family family) {
    Random random = new Random(1);
    for (Case season : family.generate(1, 400, 200, Family.OWN_WINDOW)) {
      long joy = Oracle.byPairs(season);
      Sweep sweep = new Sweep(season, 0, season.days, 0, new long[0]);
      long floor = 0;
      long ceiling = 3 * joy;
      while (floor < ceiling) {
        Target target = new Target(random.nextLong(floor, ceiling) + 1);
        assertThat(sweep.run(target, random.nextBoolean())).isEqualTo(target.joy <= joy);
        if (target.joy <= joy) {
          floor = target.nearHit;
          assertThat(floor).isBetween(target.joy, joy);
        } else {
          ceiling = target.nearMiss;
          assertThat(ceiling).isBetween(joy, target.joy - 1);
        }
      }
    }
  }
}
