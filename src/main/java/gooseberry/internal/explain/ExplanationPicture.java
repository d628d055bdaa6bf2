package gooseberry.internal.explain;

import java.util.List;

/**
 * An explanation as a picture: a headline and a key, above a {@link ChoiceChart} for a short season
 * or a {@link PlanChart} for each view of a long one.
 */
final class ExplanationPicture {
  private static final String RULES =
      "Buy batches that do not overlap. A plan's joy is the total happiness of its poorest window.";

  private final Explanation facts;
  private final Svg svg = new Svg();

  /** Where the next line, or the next entry of the key, goes. */
  private int y = 36;

  private int x = Svg.MARGIN;

  ExplanationPicture(Explanation facts) {
    this.facts = facts;
  }

  String draw() {
    String title = "Joy " + facts.joy + " (" + facts.size() + ")";
    svg.text("title", x, y, title);
    y += 4;
    line("", facts.reach.isPresent() ? RULES : facts.impossibility());
    if (facts.given.isPresent()) {
      for (String sentence : facts.verdict(facts.given.get()).split("(?<=\\.) ", -1)) {
        line("marked", sentence);
      }
    }
    y += 28;
    facts.reach.ifPresentOrElse(this::shortSeason, this::longSeason);
    return svg.document(y, title);
  }

  private void shortSeason(Reach reach) {
    key("offer", "on sale");
    key("batch", "bought for joy " + facts.joy);
    key("gap", "gap");
    key("poorest", "poorest window");
    x = Svg.MARGIN;
    y += 22;
    key(
        "reached",
        "within reach: a plan can buy it and give "
            + (facts.joy + 1)
            + " or more to every window begun by the day of purchase");
    y = new ChoiceChart(svg, facts, reach, y + 12).draw();
  }

  private void longSeason() {
    key("batch", "batch");
    key("gap", "gap");
    svg.path("sums", Svg.step('M', x, y - 4) + "h24");
    label("window sum, at its middle day");
    svg.path("joy", Svg.step('M', x, y - 4) + "h25");
    label("best joy");
    key("poorest", "poorest window");
    svg.bracket(x, y - 8, 24);
    label("bottleneck");
    y += 14;
    List<Explanation.View> views = facts.views(PlanChart.READABLE_DAYS);
    for (Explanation.View view : views) {
      // Views of the same days share their scales, so that two plans can be compared by eye.
      List<ScoredPlan> compared =
          views.stream()
              .filter(other -> other.days().equals(view.days()))
              .map(Explanation.View::plan)
              .toList();
      new PlanChart(svg, facts, view, compared, y).draw();
      y += PlanChart.HEIGHT;
    }
  }

  private void line(String style, String words) {
    y += 20;
    svg.text(style, Svg.MARGIN, y, words);
  }

  private void key(String style, String name) {
    svg.rect(style, x, y - 11, 24, 13);
    label(name);
  }

  /** Names the symbol just drawn, and moves on to the next. */
  private void label(String name) {
    svg.text("faint", x + 31, y, name);
    x += 52 + 7 * name.length();
  }
}
