package gooseberry.internal.judge.hint;

import gooseberry.internal.check.Replay;
import gooseberry.internal.check.Window;
import gooseberry.internal.judge.grade.SeenAnswer;
import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The places at which a legal plan can fall short of the joy printed with it. Where a plan does so
 * at several, the one listed first is named. Days count from 1.
 */
enum PoorWindow {
  FIRST(Guess.START, "the first window"),
  AFTER_THE_LAST_BATCH(Guess.END, "the last window"),
  BEFORE_A_PURCHASE(Guess.WAITING, "the window just before a purchase"),
  LAST_WITH_TWO_BATCHES(Guess.LAST_WINDOW, "the last window"),
  AFTER_A_BATCH(Guess.WINDOW, "one of its windows");

  private final Guess guess;
  private final String name;

  PoorWindow(Guess guess, String name) {
    this.guess = guess;
    this.name = name;
  }

  /** Returns whether a plan is legal, and has less joy than was printed with it. */
  private static boolean fallsShort(SeenAnswer seen) {
    return seen.replay().filter(plan -> plan.poorest().sum() < seen.given().joy).isPresent();
  }

  /** Shows the kind of window at which most plans that fall short do so, or else the poorest. */
  static Hint hint(SeenAnswer shown, Survey survey) {
    List<SeenAnswer> others = survey.where(PoorWindow::fallsShort);
    for (PoorWindow kind : values()) {
      Optional<Window> here = kind.in(shown);
      if (here.isPresent() && Survey.mostHave(others, seen -> kind.in(seen).isPresent())) {
        return Hint.of(describe(shown, kind.name, here.get())).guessing(kind.guess);
      }
    }
    return Hint.of(describe(shown, "its poorest window", shown.replay().orElseThrow().poorest()));
  }

  /** Returns a window of this kind that has less than the printed joy. */
  private Optional<Window> in(SeenAnswer seen) {
    Replay plan = seen.replay().orElseThrow();
    int lastStart = seen.season().days - seen.season().window + 1;
    return firstDays(seen.season(), seen.given().purchases).stream()
        .filter(first -> first >= 1 && first <= lastStart)
        .map(plan::windowFrom)
        .filter(window -> window.sum() < seen.given().joy)
        .findFirst();
  }

  /** Returns the days on which this kind's windows start. Some may not fit in the season. */
  private List<Integer> firstDays(Case season, int[] purchases) {
    int lastStart = season.days - season.window + 1;
    List<Integer> days = new ArrayList<>();
    for (int i = 0; i < purchases.length; i++) {
      int day = purchases[i];
      boolean isFirst = i == 0;
      boolean isLast = i == purchases.length - 1;
      int eatenUntil = isFirst ? 0 : Replay.lastDay(season, purchases[i - 1]);
      boolean hasOne =
          switch (this) {
            case FIRST -> isFirst;
            case AFTER_THE_LAST_BATCH -> isLast && Replay.lastDay(season, day) < season.days;
            case BEFORE_A_PURCHASE -> !isFirst && day > eatenUntil + 1;
            case LAST_WITH_TWO_BATCHES -> eatenUntil >= lastStart;
            case AFTER_A_BATCH -> true;
          };
      int start =
          switch (this) {
            case FIRST, AFTER_A_BATCH -> eatenUntil + 1;
            case BEFORE_A_PURCHASE -> day - season.window;
            case AFTER_THE_LAST_BATCH, LAST_WITH_TWO_BATCHES -> lastStart;
          };
      if (hasOne) {
        days.add(start);
      }
    }
    return days;
  }

  /** Says what a window holds: "2 days of the batch of day 1, then 1 day without fruit". */
  private static String describe(SeenAnswer shown, String name, Window window) {
    List<String> parts = new ArrayList<>();
    int next = window.first();
    for (int day : shown.given().purchases) {
      int from = Math.max(day, window.first());
      int until = Math.min(Replay.lastDay(shown.season(), day), window.last());
      if (from <= until) {
        addGap(parts, from - next);
        parts.add(Hints.count(until - from + 1, "day") + " of the batch of day " + day);
        next = until + 1;
      }
    }
    addGap(parts, window.last() + 1 - next);
    return "%s. Your plan gives only %s on %s, %s: %s."
        .formatted(
            Hints.joys(shown), window.sum(), window.days(), name, String.join(", then ", parts));
  }

  private static void addGap(List<String> parts, int days) {
    if (days > 0) {
      parts.add(Hints.count(days, "day") + " without fruit");
    }
  }
}
