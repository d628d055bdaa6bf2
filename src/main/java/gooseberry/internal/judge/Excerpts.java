package gooseberry.internal.judge;

import gooseberry.internal.check.Replay;
import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;

/** What a person can read of a long season. Days count from 1. */
final class Excerpts {
  private static final int COLUMNS = 160;

  private Excerpts() {}

  /** Returns whether a season is too long to count one's way along its lines. */
  static boolean isLong(Case season) {
    return season.days > 40;
  }

  /** Returns the input, with the lines of each long season as runs such as "1 x 4000". */
  static String input(List<Case> cases) {
    StringBuilder text = new StringBuilder().append(cases.size()).append('\n');
    for (Case season : cases) {
      text.append(season.days).append(' ').append(season.window).append('\n');
      for (int[] values : List.of(season.duration, season.happiness)) {
        List<String> words = Arrays.stream(values).mapToObj(Integer::toString).toList();
        text.append(isLong(season) ? runs(words) : String.join(" ", words)).append('\n');
      }
    }
    return text.toString();
  }

  /** Returns a table of the days around two plans' purchases, where the first plan goes wrong. */
  static String difference(Case season, int[] yours, int[] right) {
    int focus = focus(season, yours);
    NavigableSet<Integer> days = new TreeSet<>();
    for (int[] plan : List.of(yours, right)) {
      // The pair of purchases that decides a window: the last before it, and the next.
      int[] legal = Arrays.stream(plan).filter(day -> day >= 1 && day <= season.days).toArray();
      Arrays.stream(legal).filter(day -> day < focus).max().ifPresent(days::add);
      Arrays.stream(legal).filter(day -> day >= focus).min().ifPresent(days::add);
    }
    for (int day : List.copyOf(days)) {
      days.addAll(List.of(Math.max(1, day - 1), Math.min(season.days, day + 1)));
    }
    StringBuilder table = new StringBuilder(row("day", "lasts", "happiness", "yours", "right"));
    for (int day : days) {
      if (day > days.first() && !days.contains(day - 1)) {
        table.append("   ...\n");
      }
      int lasts = season.duration[day - 1];
      int gives = season.happiness[day - 1];
      table.append(row(day, lasts, gives, mark(yours, day), mark(right, day)));
    }
    return table.toString();
  }

  /** Returns the day on which a plan is poorest, or else the day after its last legal purchase. */
  private static int focus(Case season, int[] yours) {
    int bought = 0;
    int eatenUntil = 0;
    for (int day : yours) {
      if (day <= eatenUntil || day > season.days) {
        return bought + 1;
      }
      bought = day;
      eatenUntil = Replay.lastDay(season, day);
    }
    return new Replay(season, yours).poorest().first();
  }

  /** Returns values as runs of equal ones, as many from both ends as fit in a line. */
  private static String runs(List<String> values) {
    List<String> runs = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int from = 0, to = 1; from < values.size(); to++) {
      if (to == values.size() || !values.get(to).equals(values.get(from))) {
        runs.add(values.get(from) + (to - from > 1 ? " x " + (to - from) : ""));
        starts.add(from);
        from = to;
      }
    }
    int width = 0;
    for (int kept = 0; 2 * kept + 1 < runs.size(); kept++) {
      int tail = runs.size() - kept;
      width += runs.get(kept).length() + runs.get(tail - 1).length() + 2 * ", ".length();
      if (width > COLUMNS) {
        runs.subList(kept, tail).clear();
        runs.add(kept, "(" + (starts.get(tail) - starts.get(kept)) + " more days)");
        break;
      }
    }
    return String.join(", ", runs);
  }

  private static String mark(int[] plan, int day) {
    return Arrays.stream(plan).anyMatch(bought -> bought == day) ? "buys" : "";
  }

  private static String row(Object... cells) {
    return String.format(Locale.ROOT, "%6s  %6s  %10s  %5s  %5s", cells).stripTrailing() + "\n";
  }
}
