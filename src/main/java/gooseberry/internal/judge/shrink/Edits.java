package gooseberry.internal.judge.shrink;

import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import gooseberry.internal.solver.Search;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Random changes to a season that stand a fair chance of keeping what made a solution fail on it.
 * Most make it simpler, and all leave it legal. Days count from 0.
 */
public record Edits(Random random) {
  /** Returns a season a few changes away: no longer, and often shorter. */
  public Case vary(Case season) {
    Case varied = season;
    do {
      varied =
          switch (random.nextInt(10)) {
            case 0, 1 -> cut(varied);
            case 2, 3 -> squeeze(varied);
            case 4 -> blank(varied);
            case 5, 6 -> changeHappiness(varied);
            case 7 -> changeDurations(varied);
            default -> changeOneBatch(varied);
          };
    } while (random.nextBoolean());
    return varied;
  }

  /** Returns a number from 1 to max. Each length in bits is about as likely. */
  int upTo(int max) {
    return Math.min(max, (int) Math.pow(max + 1, random.nextDouble()));
  }

  /** Returns some consecutive places among {@code size}, often the first or the last ones. */
  IntPredicate span(int size) {
    int length = random.nextBoolean() ? upTo(size) : 1 + random.nextInt(size);
    int latest = size - length;
    boolean anywhere = random.nextBoolean();
    int from = anywhere ? random.nextInt(latest + 1) : random.nextInt(2) * latest;
    return place -> place >= from && place < from + length;
  }

  /** Removes consecutive days. The window may lose as many. */
  private Case cut(Case season) {
    int[] timeline = timeline(season, span(season.days).negate());
    int lost = season.days - timeline[season.days];
    int window = season.window - (random.nextInt(3) == 0 ? lost : 0);
    return keep(season, timeline, window, /* factor= */ day -> 1);
  }

  /**
   * Removes the same days from every period of m days. All windows lose equally many, so purchases,
   * run-outs and the ends of windows stay in their order.
   */
  private Case squeeze(Case season) {
    int window = season.window;
    IntPredicate stays =
        switch (random.nextInt(3)) {
          case 0 -> span(window).negate();
          case 1 -> everyFew(window);
          default -> events(season).or(everyFew(window));
        };
    int[] timeline = timeline(season, day -> stays.test(day % window));
    int squeezed = timeline[window];
    if (random.nextInt(3) == 0) {
      return keep(season, timeline, squeezed, /* factor= */ day -> 1);
    }
    // Each batch gives one telling window the same part of a full one as it did before.
    int first = tellingWindow(season);
    return keep(
        season,
        timeline,
        squeezed,
        day -> {
          int from = Math.max(day, first);
          int to = Math.min(season.runOut(day), first + window);
          int left = timeline[to] - timeline[from];
          return left <= 0 ? 1 : (double) (to - from) * squeezed / window / left;
        });
  }

  /** Returns evenly spread places among {@code size}: anything from one of them to nearly all. */
  private IntPredicate everyFew(int size) {
    long count = random.nextBoolean() ? upTo(size) : size - upTo(size);
    long shift = random.nextInt(size);
    return place -> (place * count + shift) % size < count;
  }

  /** Returns the places in a period where the best plan or a few rivals buy or run out. */
  private IntPredicate events(Case season) {
    boolean[] marked = new boolean[season.window];
    IntPredicate matters = planned(season);
    int rivals = upTo(season.days);
    long rich = Arrays.stream(season.happiness).filter(gives -> gives > 1).count();
    for (int day = 0; day < season.days; day++) {
      // Of the batches that give more than 1, about so many are taken as rivals.
      if (matters.test(day) || (season.happiness[day] > 1 && random.nextLong(rich) < rivals)) {
        marked[day % season.window] = true;
        marked[(season.runOut(day) - 1) % season.window] = true;
      }
    }
    return place -> marked[place];
  }

  /** Returns the first day of a window that ends before, or starts after, a batch of the plan. */
  private int tellingWindow(Case season) {
    int[] plan = Search.solve(season).purchases;
    int day = plan[random.nextInt(plan.length)] - 1;
    int first = random.nextBoolean() ? day - season.window : season.runOut(day);
    return Math.max(0, Math.min(first, season.days - season.window));
  }

  /** Makes some batches worthless, but none of the best plan. */
  private Case blank(Case season) {
    IntPredicate span = span(season.days);
    IntPredicate chosen =
        switch (random.nextInt(3)) {
          case 0 -> span;
          case 1 -> span.negate();
          default -> everyFew(season.days).negate();
        };
    IntPredicate blank = chosen.and(planned(season).negate());
    return legal(
        season.days,
        season.window,
        day -> blank.test(day) ? 0 : season.duration[day],
        day -> blank.test(day) ? 0 : season.happiness[day]);
  }

  /** Scales, lowers or levels the happiness of all days or of some. */
  private Case changeHappiness(Case season) {
    int[] old = season.happiness;
    int richest = Arrays.stream(old).max().orElseThrow();
    int step = upTo(richest);
    int other = old[random.nextInt(season.days)];
    IntToDoubleFunction rule =
        switch (random.nextInt(6)) {
          case 0, 1 -> day -> (double) old[day] * step / richest;
          case 2 -> day -> old[day] * (1 - (double) step / richest);
          case 3 -> day -> old[day] - step;
          case 4 -> day -> other;
          // Larger values leave more room between them for the next change.
          default -> day -> old[day] > 1 ? old[day] * 3.0 : 1;
        };
    IntPredicate chosen = random.nextBoolean() ? day -> true : span(season.days);
    return legal(
        season.days,
        season.window,
        day -> season.duration[day],
        day -> chosen.test(day) ? rule.applyAsDouble(day) : old[day]);
  }

  /** Shortens all batches or some, and at times changes the window. */
  private Case changeDurations(Case season) {
    IntPredicate chosen = random.nextBoolean() ? day -> true : span(season.days);
    int less = random.nextBoolean() ? season.days : upTo(season.days) - 1;
    int window = season.window + (random.nextInt(3) == 0 ? nudge(season.window) : 0);
    return legal(
        season.days,
        window,
        day -> season.duration[day] - (chosen.test(day) ? less : 0),
        day -> season.happiness[day]);
  }

  /** Changes what a batch gives or when it runs out, or swaps it with another. */
  private Case changeOneBatch(Case season) {
    int[] duration = season.duration.clone();
    int[] happiness = season.happiness.clone();
    int day = random.nextInt(season.days);
    for (int tries = 0; tries < 4 && happiness[day] == 1; tries++) {
      day = random.nextInt(season.days);
    }
    int other = Math.floorMod(day + nudge(season.days), season.days);
    switch (random.nextInt(6)) {
      case 0 -> duration[day] += nudge(season.days);
      case 1 -> happiness[other] = happiness[day] + nudge(happiness[day]);
      case 2 -> {
        // The two keep either their durations or the days on which they run out.
        int moved = random.nextBoolean() ? 0 : other - day;
        duration[other] = season.duration[day] - moved;
        duration[day] = season.duration[other] + moved;
        happiness[other] = season.happiness[day];
        happiness[day] = season.happiness[other];
      }
      case 3 -> happiness[day] = upTo(happiness[other]);
      default -> happiness[day] += nudge(happiness[day]);
    }
    return legal(season.days, season.window, i -> duration[i], i -> happiness[i]);
  }

  /** Returns a change of up to max either way, most often a small one. */
  private int nudge(int max) {
    return random.nextBoolean() ? upTo(max) : -upTo(max);
  }

  /**
   * Returns the season on a shorter timeline, with each day's happiness multiplied by its factor.
   * Where days merge, one batch stays on sale: the richest, or that of the day that was kept.
   */
  private Case keep(Case season, int[] timeline, int window, IntToDoubleFunction factor) {
    int days = timeline[season.days];
    if (days == 0) {
      return season;
    }
    boolean takesRichest = random.nextBoolean();
    int[] source = new int[days]; // The old day whose batch each new day sells.
    for (int old = season.days - 1; old >= 0; old--) {
      int day = timeline[old];
      boolean isKept = timeline[old + 1] > day;
      boolean isRicher = day < days && season.happiness[old] > season.happiness[source[day]];
      if (isKept || (takesRichest && isRicher)) {
        source[day] = old;
      }
    }
    return legal(
        days,
        window,
        day -> timeline[source[day] + season.duration[source[day]]] - day,
        day -> {
          int gives = season.happiness[source[day]];
          return gives == 1 ? 1 : gives * factor.applyAsDouble(source[day]);
        });
  }

  /** Returns the days on which a best plan buys. */
  private static IntPredicate planned(Case season) {
    int[] plan = Search.solve(season).purchases;
    return day -> Arrays.binarySearch(plan, day + 1) >= 0;
  }

  /** Returns the season with these values, each moved into its range. */
  static Case legal(
      int days, int window, IntUnaryOperator duration, IntToDoubleFunction happiness) {
    int fitted = Math.max(1, Math.min(window, days));
    int[] lasts = new int[days];
    int[] gives = new int[days];
    for (int day = 0; day < days; day++) {
      lasts[day] = Math.max(fitted, Math.min(duration.applyAsInt(day), days));
      gives[day] =
          (int) Math.max(1, Math.min(happiness.applyAsDouble(day) + 0.5, Limits.HAPPINESS));
    }
    return new Case(fitted, lasts, gives);
  }

  /** Returns where each day lands when only some are kept. A batch may last until day 2n. */
  private static int[] timeline(Case season, IntPredicate kept) {
    int[] keptBefore = new int[2 * season.days + 1];
    for (int day = 0; day < 2 * season.days; day++) {
      keptBefore[day + 1] = keptBefore[day] + (kept.test(day) ? 1 : 0);
    }
    return keptBefore;
  }
}
