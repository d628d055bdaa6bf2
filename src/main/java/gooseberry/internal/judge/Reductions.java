package gooseberry.internal.judge;

import gooseberry.internal.generate.Family;
import gooseberry.internal.generate.Suite;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * Ways to make a season simpler. Each lists legal candidates, the boldest first, made on demand.
 */
final class Reductions {
  /** What "simpler" means. Every accepted step goes down in this order, so shrinking ends. */
  static final Comparator<Case> SIMPLICITY =
      Comparator.<Case>comparingInt(season -> season.days)
          .thenComparingInt(season -> season.window)
          .thenComparingLong(season -> sum(season.happiness) + sum(season.duration));

  static final List<Function<Case, List<Supplier<Case>>>> ALL =
      List.of(
          Reductions::scaleDays,
          Reductions::dropDays,
          Reductions::drawSmaller,
          Reductions::scaleHappiness,
          Reductions::lowerValues);

  /** A long season is cut into this many parts at most. */
  private static final int PARTS = 64;

  /** Seasons up to this long are also drawn afresh, which escapes a local minimum. */
  static final int DRAWN_DAYS = 8;

  private static final List<Case> DRAWN = draw();
  private static final List<Case> RARE = Suite.rareCases();

  private Reductions() {}

  /** Merges each group of days into one, which sells the group's richest batch. */
  private static List<Supplier<Case>> scaleDays(Case season) {
    List<Supplier<Case>> candidates = new ArrayList<>();
    for (int factor = season.window; factor > 1; factor = factor * 3 / 4) {
      int group = factor;
      candidates.add(() -> merge(season, group));
    }
    candidates.add(() -> legal(season.window - 1, season.duration, season.happiness));
    candidates.add(
        () -> legal(season.window - 1, map(season.duration, a -> a - 1), season.happiness));
    return candidates;
  }

  private static List<Supplier<Case>> dropDays(Case season) {
    List<Supplier<Case>> candidates = new ArrayList<>();
    for (Span span : spans(season.days)) {
      if (span.length() < season.days) {
        candidates.add(() -> drop(season, span, season.window, false));
        candidates.add(() -> drop(season, span, season.window, true));
        candidates.add(() -> drop(season, span, season.window - span.length(), true));
      }
    }
    return candidates;
  }

  private static List<Supplier<Case>> drawSmaller(Case season) {
    List<Supplier<Case>> candidates = new ArrayList<>();
    for (Case drawn : DRAWN) {
      if (drawn.days < season.days) {
        candidates.add(() -> drawn);
      }
    }
    for (Case rare : RARE) {
      candidates.add(() -> rare);
    }
    return candidates;
  }

  private static List<Supplier<Case>> scaleHappiness(Case season) {
    List<Supplier<Case>> candidates = new ArrayList<>();
    int[] levels = Arrays.stream(season.happiness).distinct().sorted().toArray();
    candidates.add(
        () ->
            legal(
                season.window,
                season.duration,
                map(season.happiness, b -> 1 + Arrays.binarySearch(levels, b))));
    long richest = levels[levels.length - 1];
    for (long top = 2; top < richest; top += 1 + top / 8) {
      long newRichest = top;
      candidates.add(
          () ->
              legal(
                  season.window,
                  season.duration,
                  map(season.happiness, b -> (int) ((b * newRichest + richest / 2) / richest))));
    }
    for (int cut = levels[0] - 1; cut > 0; cut /= 2) {
      int less = cut;
      candidates.add(
          () -> legal(season.window, season.duration, map(season.happiness, b -> b - less)));
    }
    return candidates;
  }

  private static List<Supplier<Case>> lowerValues(Case season) {
    List<Supplier<Case>> candidates = new ArrayList<>();
    for (int shift = 0; shift <= 30; shift += 1 + shift / 2) {
      int bits = shift;
      IntUnaryOperator step = value -> value - Math.max(1, value >> bits);
      for (Span span : spans(season.days)) {
        candidates.add(
            () -> legal(season.window, season.duration, map(season.happiness, span, step)));
        candidates.add(
            () -> legal(season.window, map(season.duration, span, step), season.happiness));
      }
    }
    return candidates;
  }

  private static List<Case> draw() {
    List<Case> drawn = new ArrayList<>();
    for (int days = 1; days <= DRAWN_DAYS; days++) {
      int count = Math.min(Limits.CONTEST_CASES, 2 << (2 * days));
      drawn.addAll(Family.TINY_CASES.generate(days, count, days, Family.OWN_WINDOW));
    }
    return drawn;
  }

  private static Case merge(Case season, int group) {
    int days = (season.days + group - 1) / group;
    int[] duration = new int[days];
    int[] happiness = new int[days];
    for (int day = 0; day < season.days; day++) {
      if (season.happiness[day] > happiness[day / group]) {
        happiness[day / group] = season.happiness[day];
        duration[day / group] = (day + season.duration[day]) / group - day / group;
      }
    }
    return legal((season.window + group - 1) / group, duration, happiness);
  }

  /** Removes days. With {@code shorten}, the batches eaten on them lose those days too. */
  private static Case drop(Case season, Span span, int window, boolean shorten) {
    int days = season.days - span.length();
    int[] duration = new int[days];
    int[] happiness = new int[days];
    for (int day = 0; day < days; day++) {
      int old = day < span.from() ? day : day + span.length();
      int lost =
          shorten && old == day ? Math.min(span.to(), day + season.duration[day]) - span.from() : 0;
      duration[day] = season.duration[old] - Math.max(0, lost);
      happiness[day] = season.happiness[old];
    }
    return legal(window, duration, happiness);
  }

  private static Case legal(int window, int[] duration, int[] happiness) {
    int days = duration.length;
    int fitted = Math.max(1, Math.min(window, days));
    return new Case(
        fitted,
        map(duration, a -> Math.max(fitted, Math.min(a, days))),
        map(happiness, b -> Math.max(1, b)));
  }

  /** Returns the whole, then its halves, its quarters and so on. */
  private static List<Span> spans(int days) {
    List<Span> spans = new ArrayList<>();
    for (int length = days; length >= Math.max(1, days / PARTS); length /= 2) {
      for (int from = 0; from < days; from += length) {
        spans.add(new Span(from, Math.min(days, from + length)));
      }
    }
    return spans;
  }

  private static int[] map(int[] values, IntUnaryOperator rule) {
    return map(values, new Span(0, values.length), rule);
  }

  private static int[] map(int[] values, Span span, IntUnaryOperator rule) {
    int[] mapped = values.clone();
    for (int i = span.from(); i < span.to(); i++) {
      mapped[i] = rule.applyAsInt(values[i]);
    }
    return mapped;
  }

  private static long sum(int[] values) {
    long sum = 0;
    for (int value : values) {
      sum += value;
    }
    return sum;
  }

  private record Span(int from, int to) {
    int length() {
      return to - from;
    }
  }
}
