package gooseberry.internal.explain;

import gooseberry.internal.check.Window;
import java.util.Arrays;

/**
 * A short season as rows of bars on one day axis: every batch on sale, then what each plan eats and
 * what its windows get. Notes stand to the right of the rows.
 */
final class ChoiceChart {
  private static final int ROW = 24;
  private static final int BAR = 19;

  private final Svg svg;
  private final Explanation facts;
  private final Reach reach;
  private final int days;

  /** The room that the longest number needs, in a bar or to its left. */
  private final int numberWidth;

  private final int left;
  private final double dayWidth;
  private final double notes;

  /** The top of the next row. */
  private int y;

  ChoiceChart(Svg svg, Explanation facts, Reach reach, int top) {
    this.svg = svg;
    this.facts = facts;
    this.reach = reach;
    y = top;
    days = facts.season.days;
    long richest = Arrays.stream(facts.season.happiness).max().orElseThrow();
    numberWidth = width(richest * facts.season.window);
    left = 2 * Svg.MARGIN + numberWidth;
    notes = Svg.WIDTH - 220 - numberWidth;
    dayWidth = (notes - 16 - left) / days;
  }

  /** Draws the chart, and returns the y of its bottom. */
  int draw() {
    offers();
    for (Explanation.View view : facts.views(days)) {
      plan(view.title(), view.plan());
    }
    return y + 12;
  }

  private void offers() {
    long target = facts.joy + 1;
    String joys =
        "Two joys: \"buy\" marks a plan for the best, %s. The \"yes\" and \"no\" on the right are about %s."
            .formatted(facts.joy, target);
    svg.text("bold", Svg.MARGIN, y + 16, joys);
    y += 20;
    heading("On sale: each day's batch, over the days it lasts, with its happiness per day", days);
    svg.text("bold", notes, y - 8, "Within reach for joy " + target + "?");
    Days bottleneck = facts.bottleneck.window();
    svg.rect("band", edge(bottleneck.first()), y - 3, width(bottleneck), days * ROW + 3);
    for (int day = 1; day <= days; day++, y += ROW) {
      offer(day);
    }
    svg.bracket(edge(bottleneck.first()), y, width(bottleneck));
    svg.text("bold middle", middle(bottleneck), y + 23, "bottleneck");
    y += 46;
    String reason =
        bottleneck.first() == 1
            ? "No batch lifts the first window that high."
            : "Only batches within reach will do, and none lifts "
                + bottleneck.label()
                + " that high: a dead end.";
    svg.text("bold", Svg.MARGIN, y, "Why not " + target + "? " + reason);
    y += 12;
  }

  private void offer(int day) {
    Days covered = new Days(day, facts.season.runOut(day - 1));
    boolean bought = facts.best.purchasesBy(day) > facts.best.purchasesBy(day - 1);
    double start = bar(bought ? "batch" : "offer", covered, y, facts.season.happiness[day - 1]);
    if (bought) {
      svg.text("bold end", start - 5, y + 14, "buy");
    }
    if (reach.reaches(day)) {
      box("reached", covered, y);
      note("bold", "yes");
    } else {
      Window obstacle = reach.obstacle(day);
      note("faint", "no: stuck on " + obstacle.days() + " with " + obstacle.sum());
    }
  }

  private void plan(String title, ScoredPlan plan) {
    int window = facts.season.window;
    // Windows overlap, so they take turns on several rows: more if numbers stand beside them.
    int turns = window + (numberWidth > window * dayWidth ? (int) (numberWidth / dayWidth) + 1 : 0);
    int rows = Math.min(turns, days - window + 1);
    heading(title, 1 + rows);
    for (ScoredPlan.Piece piece : plan.pieces(new Days(1, days))) {
      box(piece.bought() > 0 ? "batch" : "gap", piece.days(), y);
      if (piece.bought() > 0 && width(piece.happiness()) <= width(piece.days())) {
        svg.text(
            "inverse middle", middle(piece.days()), y + 14, Integer.toString(piece.happiness()));
      }
    }
    note("", "happiness per day");
    y += ROW + 4;
    for (Window each : plan.windows().toList()) {
      int top = y + (each.first() - 1) % rows * ROW;
      bar(each.sum() == plan.poorest.sum() ? "poorest" : "window", Days.of(each), top, each.sum());
    }
    note("", "window sums, the least is " + plan.poorest.sum());
    y += rows * ROW;
  }

  /** Draws a title, the days' numbers, and lines between the days down through some rows. */
  private void heading(String title, int rows) {
    svg.text("heading", Svg.MARGIN, y + 26, title);
    y += 56;
    svg.text("faint end", left - 6, y - 8, "day");
    for (int day = 1; day <= days + 1; day++) {
      svg.path("axis grid", Svg.step('M', edge(day), y - 20) + "v" + (rows * ROW + 20));
      if (day <= days) {
        svg.text("faint middle", edge(day) + dayWidth / 2, y - 8, Integer.toString(day));
      }
    }
  }

  /** Draws a bar with its number inside, or else to its left. Returns the x where both begin. */
  private double bar(String style, Days span, int top, long number) {
    box(style, span, top);
    if (width(number) > width(span)) {
      svg.text("end", edge(span.first()) - 3, top + 14, Long.toString(number));
      return edge(span.first()) - width(number);
    }
    String ink = style.equals("batch") ? "inverse middle" : "middle";
    svg.text(ink, middle(span), top + 14, Long.toString(number));
    return edge(span.first());
  }

  private void box(String style, Days span, int top) {
    svg.rect(style, edge(span.first()) + 1.5, top, width(span) - 3, BAR);
  }

  private void note(String style, String words) {
    svg.text(style, notes, y + 14, words);
  }

  private double edge(int day) {
    return left + (day - 1) * dayWidth;
  }

  private double middle(Days span) {
    return edge(span.first()) + width(span) / 2;
  }

  private double width(Days span) {
    return span.count() * dayWidth;
  }

  private static int width(long number) {
    return Svg.DIGIT * (Long.toString(number).length() + 1);
  }
}
