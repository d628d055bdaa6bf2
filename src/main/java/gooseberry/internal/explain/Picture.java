package gooseberry.internal.explain;

import java.util.List;

/** An explanation as a picture: a headline, a key, and one {@link Panel} for each view. */
final class Picture {
  private static final int MARGIN = 24;

  private final Explanation facts;
  private final Svg svg = new Svg();

  Picture(Explanation facts) {
    this.facts = facts;
  }

  String draw() {
    String title = "Joy " + facts.joy + " (" + facts.size() + ")";
    svg.text("title", MARGIN, 36, title);
    int y = 60;
    svg.text(
        "",
        MARGIN,
        y,
        "Bottleneck: "
            + facts.stuck.label()
            + ". No plan lifts this window to "
            + (facts.joy + 1)
            + (facts.stuck.first() == 1 ? "." : " while every earlier window has that much."));
    if (facts.attempt.isPresent()) {
      for (String sentence : facts.verdict(facts.attempt.get()).split("(?<=\\.) ", -1)) {
        y += 20;
        svg.text("marked", MARGIN, y, sentence);
      }
    }
    key(y + 28);
    y += 42;
    List<Explanation.View> views = facts.views(Panel.READABLE_DAYS);
    for (Explanation.View view : views) {
      // Views of the same days share their scales, so that two plans can be compared by eye.
      List<ReplayedPlan> compared =
          views.stream()
              .filter(other -> other.days().equals(view.days()))
              .map(Explanation.View::plan)
              .toList();
      new Panel(svg, facts, view, compared, y).draw();
      y += Panel.HEIGHT;
    }
    return svg.document(y + 4, title);
  }

  private void key(int y) {
    int x = MARGIN;
    svg.rect("batch", x, y - 11, 24, 13);
    x = label(x, y, "batch");
    svg.rect("gap", x, y - 11, 24, 13);
    x = label(x, y, "gap");
    svg.path("sums", Svg.step('M', x, y - 4) + "h24");
    x = label(x, y, "window sum, at its middle day");
    svg.path("joy", Svg.step('M', x, y - 4) + "h25");
    x = label(x, y, "best joy");
    svg.rect("poorest", x, y - 11, 24, 13);
    x = label(x, y, "poorest window");
    svg.path("stuck", Svg.step('M', x, y - 8) + "v7h24v-7");
    label(x, y, "bottleneck");
  }

  /** Names the symbol at x, and returns where the next one goes. */
  private int label(int x, int y, String name) {
    svg.text("faint", x + 31, y, name);
    return x + 52 + 7 * name.length();
  }
}
