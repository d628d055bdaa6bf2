package gooseberry.internal.judge.hint;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.judge.build.CompileException;
import gooseberry.internal.judge.build.SourceFixture;
import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.mutation.Mutant;
import gooseberry.mutation.Mutation;
import gooseberry.testing.Campaign;
import gooseberry.testing.SuiteCases;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the mistake, each fact that a hint states is true: {@link FactCheck} recounts it. */
class TruthTest extends SourceFixture {
  private static final Duration LIMIT = Duration.ofSeconds(1);

  /** Returns a seeded choice among the mutants of the right C++ solutions. */
  private static List<Mutant> mutants() throws IOException {
    List<Mutant> mutants = new ArrayList<>();
    for (String design : Mutation.DESIGNS) {
      mutants.addAll(Mutant.of(design, Files.readString(Mutation.FOLDER.resolve(design))));
    }
    Collections.shuffle(mutants, new Random(1));
    return mutants.subList(0, Integer.getInteger("mutants", Campaign.size(4, 40)));
  }

  /** Some mutants do not compile, pass or hang. So a least number of hints must be checked. */
  @Test
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void ofMutantsOnTheirShrunkFailures() throws Exception {
    environment.put("CXX", "g++ -O1 -std=c++17");
    List<Mutant> mutants = mutants();
    int checked = 0;
    for (Mutant mutant : mutants) {
      try {
        checked += checkedHint(mutant).isEmpty() ? 0 : 1;
      } catch (CompileException | FactCheck.TooLong e) {
        // It has no hint that can be checked.
      } catch (AssertionError e) {
        throw new AssertionError(mutant.name(), e);
      }
    }
    assertThat(checked).as("hints checked").isGreaterThanOrEqualTo(mutants.size() / 2);
  }

  /** Returns the hint on a mutant's first failure among the small tests; empty if it has none. */
  private String checkedHint(Mutant mutant) throws Exception {
    Solution solution = Solution.of(runner(), build("mutant.cpp", mutant.source()));
    for (List<Case> cases : SuiteCases.ALL.subList(0, 10)) {
      GradedRun run = solution.attempt(new SolvedInput(cases), LIMIT);
      if (!run.isAccepted()) {
        return run.verdict().shrinks() ? Trial.shrinkAndHint(solution, run) : "";
      }
    }
    return "";
  }

  /** A failure that has not been shrunk has many plans, so a rash "every plan" shows. */
  @ParameterizedTest
  @EnumSource(names = {"NO_GAPS", "FIRST_FIT", "FREE_END", "PHANTOM_WINDOW", "RICHEST_PREDECESSOR"})
  void ofAKnownMistakeOnAnyFailure(Mistake mistake) throws Exception {
    InMemory solution = InMemory.of(mistake::solve);
    List<Case> failing =
        Family.TINY_CASES.stream(1, 12, Family.OWN_WINDOW)
            .filter(season -> !InMemory.isRight(season, mistake.solve(season)))
            .limit(Campaign.size(1, 8))
            .toList();
    for (Case season : failing) {
      assertThat(Trial.checkedHint(solution, solution.attempt(List.of(season)), List.of()))
          .startsWith("here ");
    }
  }
}
