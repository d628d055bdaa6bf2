package gooseberry.internal.hint;

import gooseberry.internal.generate.Family;
import gooseberry.internal.judge.Edits;
import gooseberry.internal.mistakes.Mistake;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Seasons that tell the known mistakes apart, from each other and from a right solution. There are
 * few enough for a slow solution to answer in a second.
 */
final class Quiz {
  private static final List<Family> FAMILIES =
      List.of(
          Family.TINY_CASES,
          Family.TIES,
          Family.DEEP_STACK,
          Family.LAST_WINDOW,
          Family.DEEP_LAST_WINDOW,
          Family.PHOTO_FINISH);

  /** The days in a season that is drawn. */
  static final int LONGEST = 30;

  /** The seasons on which a suspected mistake is wrong, and on which each of the others is. */
  private static final int FOR_A_SUSPECT = 100;

  private static final int FOR_ANOTHER = 12;

  private final Random random = new Random(1);
  private final Edits edits = new Edits(random);
  private final List<Case> seasons = new ArrayList<>();

  private Quiz() {}

  /** Returns one input that puts these theories about a failed season to the test. */
  static List<Case> of(List<Theory> theories, Case failed) {
    Quiz quiz = new Quiz();
    for (int days = 3; days <= LONGEST; days++) {
      for (Family family : FAMILIES) {
        int count = family == Family.TINY_CASES ? 80 / days : (days + 1) % 2;
        quiz.seasons.addAll(family.generate(days, count, days, Family.OWN_WINDOW));
      }
    }
    List<Case> drawn = List.copyOf(quiz.seasons);
    for (Mistake mistake : Mistake.values()) {

      Optional<Theory> suspect =
          theories.stream().filter(theory -> theory.mistake() == mistake).findFirst();
      Theory theory = suspect.orElse(new Theory(mistake, true, 0));
      int count = suspect.isPresent() ? FOR_A_SUSPECT : FOR_ANOTHER;
      mistake.example().ifPresent(example -> quiz.addFailures(theory, example, drawn, count));
    }
    for (int i = 0; i < FOR_A_SUSPECT && failed.days <= LONGEST; i++) {
      quiz.seasons.add(quiz.edits.vary(failed));
    }
    theories.stream()
        .filter(theory -> theory.mistake() == Mistake.LOW_CEILING)
        .findFirst()
        .ifPresent(theory -> quiz.addAbove(theory.ceiling()));
    return quiz.seasons;
  }

  /**
   * Adds seasons on which a mistake is wrong, by a random walk from its example and from others.
   */
  private void addFailures(Theory theory, Case example, List<Case> drawn, int count) {
    List<Case> found = new ArrayList<>(List.of(example));
    for (int tries = 0; found.size() < count && tries < 100 * count; tries++) {
      Case season = random.nextBoolean() ? any(drawn) : edits.vary(any(found));
      if (theory.failsOn(season)
          && found.stream().noneMatch(other -> Arrays.equals(other.happiness, season.happiness))) {
        found.add(season);
      }
    }
    seasons.addAll(found);
  }

  /** Adds the shortest seasons with joys above a bound, as many as there is room for. */
  private void addAbove(long ceiling) {
    int room = Limits.CONTEST_DAYS - seasons.stream().mapToInt(season -> season.days).sum();
    long days = ceiling / Limits.HAPPINESS + 2;
    for (int less = 1; less <= Math.min(3, room / days); less++) {
      int[] duration = new int[(int) days];
      int[] happiness = new int[(int) days];
      Arrays.fill(duration, (int) days);
      Arrays.fill(happiness, 1);
      happiness[0] = Limits.HAPPINESS - less;
      seasons.add(new Case((int) days, duration, happiness));
    }
  }

  private Case any(List<Case> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
