package gooseberry.internal.solver;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/** Looks for slow seasons by counting work, which no noise can disturb. ./benchmark starts it. */
public final class Hunt {
  private record Catch(long seed, int window, double sweeps) {}

  private Hunt() {}

  /** Takes a family, the days of a season and the number of seeds. */
  public static void main(String[] args) {
    Optional<Family> family =
        Arrays.stream(Family.values())
            .filter(known -> args.length == 3 && known.label().equals(args[0]))
            .findAny();
    if (family.isEmpty()
        || !args[1].matches("[1-9]\\d{0,7}")
        || !args[2].matches("[1-9]\\d{0,6}")) {
      System.err.println(
          "benchmark: expected hunt FAMILY DAYS SEEDS, as in: hunt patchwork 1000000 600");
      System.exit(2);
    }
    List<Catch> all =
        LongStream.rangeClosed(1, Long.parseLong(args[2]))
            .mapToObj(
                seed -> {
                  Case season =
                      family
                          .get()
                          .generate(seed, 1, Integer.parseInt(args[1]), Family.OWN_WINDOW)
                          .get(0);
                  return new Catch(seed, season.window, sweeps(season));
                })
            .sorted(Comparator.comparingDouble(Catch::sweeps).reversed())
            .toList();
    System.out.printf(
        Locale.ROOT,
        "sweeps: median %.1f, one in ten %.1f, one in a hundred %.1f%n",
        all.get(all.size() / 2).sweeps,
        all.get(all.size() / 10).sweeps,
        all.get(all.size() / 100).sweeps);
    for (Catch slow : all.subList(0, Math.min(10, all.size()))) {
      System.out.printf(
          Locale.ROOT, "seed %d, m = %d: %.1f%n", slow.seed, slow.window, slow.sweeps);
    }
  }

  /** Returns the work of a solve, for each day of the season. */
  static double sweeps(Case season) {
    Search search = new Search(season);
    search.run();
    return (double) search.work / season.days;
  }
}
