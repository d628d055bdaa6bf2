package gooseberry.internal.explain;

import java.util.List;

/** Draws a run of days as lines of characters: several to a day, or several days to one. */
final class TextTimeline {
  static final int WIDTH = 64;
  private static final int WIDEST_DAY = 4;

  private final Days days;
  private final int columns;

  /** The characters in one column. */
  private final int cell;

  TextTimeline(Days days) {
    this.days = days;
    columns = Math.min(days.count(), WIDTH);
    cell = Math.min(WIDEST_DAY, WIDTH / columns);
  }

  /** Returns every day's number where they fit, and otherwise the first and the last. */
  String axis() {
    String last = Integer.toString(days.last());
    StringBuilder axis = new StringBuilder();
    if (last.length() < cell) {
      for (int day = days.first(); day <= days.last(); day++) {
        axis.append(day).append(" ".repeat(cell - Integer.toString(day).length()));
      }
      return axis.toString().stripTrailing();
    }
    axis.append(days.first());
    return axis + " ".repeat(Math.max(1, columns * cell - axis.length() - last.length())) + last;
  }

  String plan(ScoredPlan plan) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      Days part = days.part(column, columns);
      if (plan.sum(part) == 0) {
        line.append(".".repeat(cell));
      } else if (plan.happiness(part).getCount() < part.count()) {
        line.append(':');
      } else {
        boolean buys = plan.purchasesBy(part.last()) > plan.purchasesBy(part.first() - 1);
        line.append(buys ? '#' : '=').append("=".repeat(cell - 1));
      }
    }
    return line.toString();
  }

  /** Returns carets under a window, or "" if it is out of view. */
  String mark(Days window) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      line.append((days.part(column, columns).within(window).count() > 0 ? "^" : " ").repeat(cell));
    }
    return line.toString().stripTrailing();
  }

  /** Returns the key to the characters that these timelines can hold. */
  static String key(List<Explanation.View> views) {
    boolean grouped = views.stream().anyMatch(view -> view.days().count() > WIDTH);
    return "# purchase   = fruit   . gap"
        + (grouped ? "   : both fruit and gap in the column's days" : "");
  }
}
