package gooseberry.internal.explain;

import gooseberry.internal.check.Window;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * One plan over days of a long season: daily happiness above, window sums below, on one day axis.
 * Where a column stands for several days it shows their minimum, since the minima decide the joy.
 */
final class PlanChart {
  static final int HEIGHT = 330;

  /** Up to this many days, each gets a column wide enough to see. */
  static final int READABLE_DAYS = 100;

  private static final int LEFT = 150;
  private static final int WIDTH = Svg.WIDTH - LEFT - 40;
  private static final int CHART = 100;
  private static final int COLUMNS = WIDTH / 2;
  private static final int DRAWN_BATCHES = 120;

  private final Svg svg;
  private final Explanation facts;
  private final String title;
  private final ScoredPlan plan;
  private final Days days;
  private final int top;

  /** The y of zero and the greatest value, in the upper chart and then in the lower. */
  private final int happinessZero;

  private final long mostHappiness;
  private final int sumZero;
  private final long mostSum;

  PlanChart(Svg svg, Explanation facts, Explanation.View view, List<ScoredPlan> compared, int top) {
    this.svg = svg;
    this.facts = facts;
    this.top = top;
    title = view.title();
    plan = view.plan();
    days = view.days();
    happinessZero = top + 58 + CHART;
    sumZero = happinessZero + 26 + CHART;
    mostHappiness =
        compared.stream().mapToLong(plan -> plan.happiness(days).getMax()).reduce(1, Math::max);
    mostSum =
        compared.stream()
            .mapToLong(plan -> plan.windowSums(days).getMax())
            .reduce(facts.joy, Math::max);
  }

  void draw() {
    Window poorest = plan.poorest;
    svg.text("heading", Svg.MARGIN, top + 30, title);
    String caption = "poorest window: " + poorest.days() + ", sum " + poorest.sum();
    svg.text("end", LEFT + WIDTH, top + 30, caption);
    if (plan.purchasesBy(days.last()) - plan.purchasesBy(days.first()) <= DRAWN_BATCHES) {
      batches();
    } else {
      columns();
    }
    Days marked = Days.of(poorest).within(days);
    if (marked.count() > 0) {
      double width = Math.max(5, width(marked));
      int bandTop = happinessZero + 12;
      svg.rect("poorest", middle(marked) - width / 2, bandTop, width, sumZero - bandTop);
    }
    sums();
    axes();
  }

  private void batches() {
    for (ScoredPlan.Piece piece : plan.pieces(days)) {
      double width = width(piece.days());
      if (piece.bought() > 0) {
        double height = Math.max(3, happinessZero - happinessY(piece.happiness()));
        svg.rect("batch", edge(piece.days().first()), happinessZero - height, width, height);
        String label = Integer.toString(piece.happiness());
        if (width > Svg.DIGIT * label.length()) {
          svg.text("middle", middle(piece.days()), happinessZero - height - 4, label);
        }
      } else {
        svg.rect("gap", edge(piece.days().first()), happinessZero - CHART, width, CHART);
        gapTick(piece.days());
      }
    }
  }

  private void columns() {
    StringBuilder most = new StringBuilder();
    StringBuilder least = new StringBuilder();
    int columns = Math.min(COLUMNS, days.count());
    for (int column = 0; column < columns; column++) {
      Days part = days.part(column, columns);
      LongSummaryStatistics happiness = plan.happiness(part);
      double left = edge(part.first());
      double right = edge(part.last() + 1);
      if (happiness.getCount() > 0) {
        most.append(Svg.bar(left, right, happinessY(happiness.getMax()), happinessZero));
        least.append(Svg.bar(left, right, happinessY(happiness.getMin()), happinessZero));
      }
      if (happiness.getCount() < part.count()) {
        gapTick(part);
      }
    }
    svg.path("most", most);
    svg.path("least", least);
    String span = Explanation.count(Math.round((float) days.count() / columns), "day");
    String key = "Bars: its poorest and richest batch. Line: its poorest window.";
    svg.text("faint", LEFT, happinessZero - CHART - 6, "About " + span + " a column. " + key);
  }

  /** Marks a gap under the axis, where even one too thin to hatch can be seen. */
  private void gapTick(Days gap) {
    double width = Math.max(2, width(gap));
    svg.rect("dot", middle(gap) - width / 2, happinessZero + 3, width, 5);
  }

  private void sums() {
    int columns = Math.min(COLUMNS, days.count());
    // With an even m, a window's middle lies between two days.
    double shift = facts.season.window % 2 == 0 ? width(new Days(1, 1)) / 2 : 0;
    boolean dotted = days.count() <= READABLE_DAYS;
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      Days part = days.part(column, columns);
      LongSummaryStatistics sums = plan.windowSums(part);
      if (sums.getCount() > 0) {
        double x = middle(part) + shift;
        double y = sumY(sums.getMin());
        line.append(Svg.step(line.isEmpty() ? 'M' : 'L', x, y));
        if (dotted) {
          svg.dot("dot", x, y, 3);
        }
      }
    }
    svg.path("sums", line);
    svg.path("joy", Svg.step('M', LEFT, sumY(facts.joy)) + "h" + WIDTH);
    Days poorest = Days.of(plan.poorest);
    if (poorest.within(days).equals(poorest)) {
      svg.dot("marked", middle(poorest), sumY(plan.poorest.sum()), 5);
    }
  }

  private void axes() {
    for (int zero : new int[] {happinessZero, sumZero}) {
      svg.path("axis", Svg.step('M', LEFT, zero - CHART) + "v" + CHART + "h" + WIDTH);
    }
    scaleLabel("faint", happinessZero - CHART, Long.toString(mostHappiness));
    scaleLabel("", happinessZero - CHART / 2.0, "happiness");
    scaleLabel("faint", happinessZero - 6, "0");
    scaleLabel("faint", happinessZero + 6, "gaps");
    double joyY = sumY(facts.joy);
    scaleLabel("marked", joyY, Long.toString(facts.joy));
    scaleLabel("", sumZero - CHART * (joyY < sumZero - CHART / 2.0 ? 0.27 : 0.73), "window sum");
    if (joyY > sumZero - CHART + 14) {
      scaleLabel("faint", sumZero - CHART, Long.toString(mostSum));
    }
    if (joyY < sumZero - 14) {
      scaleLabel("faint", sumZero, "0");
    }
    dayTicks();
    Days bottleneck = facts.bottleneck.window().within(days);
    if (plan.equals(facts.best) && bottleneck.count() > 0) {
      double width = Math.max(6, width(bottleneck));
      svg.bracket(middle(bottleneck) - width / 2, sumZero + 25, width);
    }
  }

  /** Numbers the days in the smallest round step at which the numbers do not touch. */
  private void dayTicks() {
    int room = Svg.DIGIT * Integer.toString(days.last()).length() + 22;
    int step = 1;
    for (int i = 0; width(new Days(1, step)) < room; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2; // 1, 2, 5, 10, 20, 50, ...
    }
    svg.text("end", LEFT - 36, sumZero + 20, "day");
    for (int day = (days.first() + step - 1) / step * step; day <= days.last(); day += step) {
      double x = middle(new Days(day, day));
      svg.path("axis", Svg.step('M', x, sumZero) + "v4");
      svg.text("faint middle", x, sumZero + 20, Integer.toString(day));
    }
  }

  private void scaleLabel(String style, double y, String label) {
    svg.text(style + " end", LEFT - 8, y + 4, label);
  }

  private double edge(int day) {
    return LEFT + (double) WIDTH * (day - days.first()) / days.count();
  }

  private double width(Days part) {
    return (double) WIDTH * part.count() / days.count();
  }

  private double middle(Days part) {
    return edge(part.first()) + width(part) / 2;
  }

  private double happinessY(long happiness) {
    return happinessZero - (double) CHART * happiness / mostHappiness;
  }

  private double sumY(long sum) {
    return sumZero - (double) CHART * sum / mostSum;
  }
}
