package gooseberry.internal.seasons.suite;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Validator;
import gooseberry.internal.export.programs.Mistake;
import gooseberry.internal.judge.grade.InMemory;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.internal.text.ContestFormat;
import gooseberry.testing.Campaign;
import gooseberry.testing.Inputs;
import gooseberry.testing.SuiteCases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SuiteTest {
  private static final Path CHECKSUMS =
      Path.of("src/test/resources/gooseberry/internal/seasons/suite/checksums.csv");
  private static final List<List<Case>> SUITE = SuiteCases.ALL;

  @ParameterizedTest
  @EnumSource
  void catchesEachWrongSolution(Mistake mistake) {
    // The long tests come last, and are the only ones to catch a mistake that has no example.
    Stream<Case> seasons = SUITE.stream().flatMap(List::stream);
    assertThat(
            failures(
                    mistake::solve,
                    seasons.filter(
                        season -> mistake.example().isPresent() || season.days > 100_000))
                .findAny())
        .isPresent();
  }

  @Test
  void acceptsTheTextbookSolution() {

    assertThat(failures(Mistake.none(), everyFew(5).flatMap(List::stream))).isEmpty();
  }

  @Test
  void theSlowSolutionIsOnlySlow() {
    assertThat(failures(Mistake.slowness(), SUITE.stream().limit(9).flatMap(List::stream)))
        .isEmpty();
  }

  @Test
  void startsWithTheSample() throws IOException {
    assertThat(Inputs.text(SUITE.get(0))).isEqualTo(Inputs.text(Inputs.sample()));
  }

  @Test
  void everySuiteAndStressTestIsValid() {
    Stream<List<Case>> stress =
        IntStream.rangeClosed(1, Campaign.size(16, 31))
            .mapToObj(round -> Suite.stress(round).cases().get());
    Stream.concat(everyFew(3), stress).forEach(SuiteTest::assertValid);
  }

  @ParameterizedTest
  @EnumSource
  void everyFamilyIsValidAtEverySmallSize(Family family) {
    for (int days = 1; days <= 24; days++) {
      for (int window = Family.OWN_WINDOW; window <= days; window++) {
        assertValid(family.generate(-days, 10, days, window));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyLargeTestIsValidAtEverySmallSize(LargeTest large) {
    for (int days = Recipe.FEWEST_DAYS; days < 3 * Recipe.FEWEST_DAYS; days++) {
      assertValid(large.anywhere(days, 10, days).cases().get());
    }
  }

  /** Users keep seeds in their scripts, so a family's bytes may never change. */
  @ParameterizedTest
  @EnumSource
  void everyFamilyGivesItsPinnedBytes(Family family) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(ContestFormat.input(family.generate(7, 100, 1500, Family.OWN_WINDOW)));
    assertThat(Files.readAllLines(CHECKSUMS))
        .hasSameSizeAs(Family.values())
        .contains(family + "," + crc.getValue());
  }

  /** Returns one test in a few, or in the full campaign all. */
  private static Stream<List<Case>> everyFew(int step) {
    return IntStream.iterate(0, i -> i < SUITE.size(), i -> i + Campaign.size(step, 1))
        .mapToObj(SUITE::get);
  }

  private static Stream<Case> failures(Function<Case, Answer> solution, Stream<Case> seasons) {
    return seasons.filter(season -> !InMemory.isRight(season, solution.apply(season)));
  }

  private static void assertValid(List<Case> cases) {
    try {
      assertThat(Validator.validate(new ByteArrayInputStream(ContestFormat.input(cases))).line())
          .isEqualTo("ok valid");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
