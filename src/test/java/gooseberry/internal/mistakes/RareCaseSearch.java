package gooseberry.internal.mistakes;

import gooseberry.internal.generate.Family;
import gooseberry.internal.problem.Case;
import gooseberry.internal.text.ContestFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Prints the suite's rare.in. For each wrong solution that random seasons seldom expose, it finds
 * failing seasons of each short length, then walks away from each at random while it still fails.
 */
public final class RareCaseSearch {
  private static final int DRAWS = 300_000;
  private static final int SELDOM = DRAWS / 200;
  private static final int KEPT = 12;
  private static final int STEPS = 3000;

  private RareCaseSearch() {}

  /** Takes no arguments, and a few minutes. */
  public static void main(String[] args) throws IOException {
    List<Case> rare = new ArrayList<>();
    Random random = new Random(1);
    for (int days = 5; days <= 15; days++) {
      List<Case> drawn = Family.TINY_CASES.generate(days, DRAWS, days, Family.OWN_WINDOW);
      for (Class<?> wrong : Specimens.WRONG) {
        InProcess solution = new InProcess(wrong);
        List<Case> failing = drawn.stream().filter(solution::fails).limit(SELDOM).toList();
        for (int i = 0; i < KEPT && !failing.isEmpty() && failing.size() < SELDOM; i++) {
          rare.add(walk(failing.get(i % failing.size()), solution, random));
        }
      }
    }
    rare.sort(
        Comparator.<Case>comparingInt(season -> season.days)
            .thenComparingInt(season -> Arrays.stream(season.happiness).max().orElseThrow()));
    System.out.write(ContestFormat.input(rare));
    System.out.flush();
  }

  /** Changes one value at a time. Happiness drifts down, which brings ties and short numbers. */
  private static Case walk(Case start, InProcess solution, Random random) {
    Case season = start;
    for (int step = 0; step < STEPS; step++) {
      Case next = new Case(season.window, season.duration.clone(), season.happiness.clone());
      int day = random.nextInt(next.days);
      switch (random.nextInt(4)) {
        case 0 -> next.duration[day] = next.window + random.nextInt(next.days - next.window + 1);
        case 1 -> next.happiness[day] = 1 + random.nextInt(next.happiness[day]);
        case 2 -> next.happiness[day] = 1 + random.nextInt(60);
        default ->
            Arrays.setAll(next.happiness, i -> next.happiness[i] - next.happiness[i] / 60 * 20);
      }
      season = solution.fails(next) ? next : season;
    }
    return season;
  }
}
