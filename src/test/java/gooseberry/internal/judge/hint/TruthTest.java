package gooseberry.internal.judge.hint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the mistake, each fact that a hint states is true: {@link FactCheck} recounts it. */
class TruthTest extends SourceFixture {
  private static final Duration LIMIT = Duration.ofSeconds(1);

  /** Returns a seeded choice among the mutants of the right C++ solutions. */
  static List<Mutant> mutants() throws IOException {
    List<Mutant> mutants = new ArrayList<>();
    for (String design : Mutation.DESIGNS) {
      mutants.addAll(Mutant.of(design, Files.readString(Mutation.FOLDER.resolve(design))));
    }
    Collections.shuffle(mutants, new Random(1));
    return mutants.subList(0, Integer.getInteger("mutants", Campaign.size(4, 40)));
  }

  @ParameterizedTest(name = "mutant {index}")
  @MethodSource("mutants")
  void ofAMutantOnItsShrunkFailure(Mutant mutant) throws Exception {
    Solution solution;
    try {
      environment.put("CXX", "g++ -O1 -std=c++17");
      solution = Solution.of(runner(), build("mutant.cpp", mutant.source()));
    } catch (CompileException e) {
      abort("it does not compile");
      return;
    }
    for (List<Case> cases : SuiteCases.ALL.subList(0, 10)) {
      GradedRun run = solution.attempt(new SolvedInput(cases), LIMIT);
      if (!run.isAccepted()) {
        assumeTrue(run.verdict().shrinks(), "a limit gets no hint");
        assertThatCode(() -> Trial.shrinkAndHint(solution, run))
            .as(mutant.name())
            .doesNotThrowAnyException();
        return;
      }
    }
    abort("the small tests do not catch it");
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
