package gooseberry.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.check.Validator;
import gooseberry.internal.mistakes.InProcess;
import gooseberry.internal.mistakes.Specimens;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.ContestFormat;
import gooseberry.testing.Inputs;
import gooseberry.testing.SuiteCases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SuiteTest {
  private static final List<List<Case>> SUITE = SuiteCases.ALL;

  static List<Class<?>> wrong() {
    return Specimens.WRONG;
  }

  @ParameterizedTest
  @MethodSource("wrong")
  void catchesEachWrongSolution(Class<?> specimen) {
    assertThat(SUITE.stream().flatMap(List::stream).anyMatch(new InProcess(specimen)::fails))
        .isTrue();
  }

  @Test
  void acceptsTheTextbookSolution() {
    assertThat(
            SUITE.stream().flatMap(List::stream).filter(new InProcess(Specimens.ACCEPTED)::fails))
        .isEmpty();
  }

  @Test
  void theSlowSolutionIsOnlySlow() {
    assertThat(
            SUITE.stream()
                .limit(9)
                .flatMap(List::stream)
                .filter(new InProcess(Specimens.TOO_SLOW)::fails))
        .isEmpty();
  }

  @Test
  void startsWithTheSample() throws IOException {
    assertThat(Inputs.text(SUITE.get(0))).isEqualTo(Inputs.text(Inputs.sample()));
  }

  @Test
  void everySuiteAndStressTestIsValid() {
    Stream<List<Case>> stress =
        IntStream.rangeClosed(1, 31).mapToObj(round -> Suite.stress(round).cases().get());
    Stream.concat(SUITE.stream(), stress).forEach(SuiteTest::assertValid);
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
  void everySceneIsValidAtEverySmallSize(Scene scene) {
    for (int days = Scene.SHORTEST; days < 3 * Scene.SHORTEST; days++) {
      assertValid(scene.anywhere(days, 10, days).cases().get());
    }
  }

  /** Users keep seeds in their scripts, so a family's bytes may never change. */
  @ParameterizedTest
  @CsvFileSource(resources = "checksums.csv")
  void everyFamilyGivesItsPinnedBytes(Family family, long checksum) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(ContestFormat.input(family.generate(7, 100, 1500, Family.OWN_WINDOW)));
    assertThat(crc.getValue()).isEqualTo(checksum);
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
