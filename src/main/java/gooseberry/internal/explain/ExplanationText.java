package gooseberry.internal.explain;

import gooseberry.internal.check.Replay;
import gooseberry.internal.check.Window;
import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** An explanation as text. Long plans are cut to the purchases near the days that matter. */
final class ExplanationText {
  private static final int LISTED = 12;
  private static final int LINE = 78;

  // A terminal's styles.
  private static final String BOLD = "1";
  private static final String GREEN = "32";
  private static final String BOLD_GREEN = "1;32";
  private static final String YELLOW = "33";

  private final Explanation facts;
  private final Case season;
  private final Days bottleneck;
  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  ExplanationText(Explanation facts, boolean colour) {
    this.facts = facts;
    this.colour = colour;
    season = facts.season;
    bottleneck = facts.bottleneck.window();
  }

  String write() {
    String purchases = Explanation.count(facts.best.purchases.length, "purchase");
    line(paint(BOLD_GREEN, "Joy " + facts.joy) + " with " + purchases + " (" + facts.size() + ")");
    heading("Purchases");
    table(facts.best.purchases, facts.best.purchasesBy(bottleneck.last()));
    heading("Poorest window");
    sum("", facts.best, Days.of(facts.best.poorest));
    heading("Timeline");
    timelines();
    heading("Why " + (facts.joy + 1) + " is impossible");
    impossibility();
    facts.given.ifPresent(this::yourPlan);
    return text.toString();
  }

  /** Lists the purchases around an index. They need not be legal. */
  private void table(int[] purchases, int centre) {
    int from = Math.max(0, Math.min(centre - LISTED / 2, purchases.length - LISTED));
    int to = Math.min(purchases.length, from + LISTED);
    int digits = Integer.toString(season.days).length();
    String row =
        "  %" + Math.max(3, digits) + "s  %-" + Math.max(6, 2 * digits + 1) + "s  %10s  %10s";
    line(row, "day", "covers", "happiness", "gap before");
    if (from > 0) {
      line("  ... " + from + " earlier");
    }
    for (int i = from; i < to; i++) {
      int day = purchases[i];
      if (!inSeason(day)) {
        line(row, day, "-", "-", "outside");
        continue;
      }
      int last = Replay.lastDay(season, day);
      int gap = gapBefore(purchases, i);
      String covers = last == day ? Integer.toString(day) : day + "-" + last;
      line(row, day, covers, season.happiness[day - 1], gap < 0 ? "too early" : gap);
    }
    if (to < purchases.length) {
      line("  ... " + (purchases.length - to) + " later");
    }
  }

  /** Writes out a window's sum. A window meets at most two batches, so it has few terms. */
  private void sum(String label, ScoredPlan plan, Days window) {
    List<String> terms = new ArrayList<>();
    for (ScoredPlan.Piece piece : plan.pieces(window)) {
      terms.add(
          piece.product() + (piece.bought() == 0 ? " (gap)" : " (batch " + piece.bought() + ")"));
    }
    line("  %s%s: %s = %s", label, window.label(), String.join(" + ", terms), plan.sum(window));
  }

  private void timelines() {
    List<Explanation.View> views = facts.views(TextTimeline.WIDTH);
    for (Explanation.View view : views) {
      TextTimeline timeline = new TextTimeline(view.days());
      if (views.size() > 1) {
        line("  " + view.title() + ", " + view.days().label());
      }
      line("  day         " + timeline.axis());
      line("  plan        " + paint(GREEN, timeline.plan(view.plan())));
      mark("  poorest     ", timeline.mark(Days.of(view.plan().poorest)));
      if (view.plan().equals(facts.best)) {
        mark("  bottleneck  ", timeline.mark(bottleneck));
      }
    }
    line("  " + TextTimeline.key(views));
  }

  private void mark(String label, String carets) {
    if (!carets.isEmpty()) {
      line(label + paint(YELLOW, carets));
    }
  }

  private void impossibility() {
    paragraph(facts.impossibility());
    ScoredPlan example = new ScoredPlan(season, facts.bottleneck.approach().purchases);
    if (facts.reach.isPresent()) {
      choices(facts.reach.get());
    } else if (example.purchases.length > 0) {
      int hidden = Math.max(0, example.purchases.length - 6);
      String earlier = hidden > 0 ? Explanation.count(hidden, "earlier day") + " and then on " : "";
      String latest = Explanation.days(Arrays.stream(example.purchases).skip(hidden).toArray());
      paragraph("One plan that gets so far buys on " + earlier + latest + ".");
      // The example may have run out of fruit just in time for one more purchase.
      int last = bottleneck.last();
      sum("It has ", example.runsOutBefore(last) ? example.thenBuy(last) : example, bottleneck);
    }
    if (facts.best.sum(bottleneck) > facts.joy) {
      paragraph(
          "The optimal plan does better there only because it lets an earlier window fall to "
              + facts.joy
              + ".");
    }
  }

  /** Accounts for every batch that covers a day of the bottleneck. */
  private void choices(Reach reach) {
    paragraph("These purchases could serve it:");
    String row = "  %5s  %-15s  %s";
    line(row, "day", "gives", "the window at best");
    reach.serving.forEach(
        (day, plan) -> {
          String gives = "";
          String total = Long.toString(plan.sum(bottleneck));
          for (ScoredPlan.Piece piece : plan.pieces(bottleneck)) {
            if (piece.bought() == day) {
              gives = piece.product();
            } else if (piece.bought() > 0) {
              total += ", with the batch of day " + piece.bought();
            }
          }
          line(row, day, gives, total);
        });
    int[] others =
        IntStream.rangeClosed(1, bottleneck.last())
            .filter(day -> Replay.lastDay(season, day) >= bottleneck.first())
            .filter(day -> !reach.serving.containsKey(day))
            .toArray();
    if (others.length > 0) {
      String days = (others.length > 1 ? "any of " : "") + Explanation.days(others);
      paragraph(
          "Buying on %s would also bring fruit, but leaves an earlier window below %s."
              .formatted(days, facts.joy + 1));
    }
  }

  private void yourPlan(UserAnswer given) {
    int[] purchases = given.answer().purchases;
    heading("Your plan");
    paragraph(facts.verdict(given));
    if (facts.yours.isEmpty()) {
      int fault = 0;
      while (fault < purchases.length
          && inSeason(purchases[fault])
          && gapBefore(purchases, fault) >= 0) {
        fault++;
      }
      if (purchases.length > 0) {
        table(purchases, fault);
      }
      return;
    }
    ScoredPlan yours = facts.yours.get();
    Window poorest = yours.poorest;
    sum("yours    ", yours, Days.of(poorest));
    sum("optimal  ", facts.best, Days.of(poorest));
    if (purchases.length > 0) {
      table(purchases, yours.purchasesBy(poorest.last()));
    }
  }

  private int gapBefore(int[] purchases, int index) {
    boolean follows = index > 0 && inSeason(purchases[index - 1]);
    return purchases[index] - 1 - (follows ? Replay.lastDay(season, purchases[index - 1]) : 0);
  }

  private boolean inSeason(int day) {
    return day >= 1 && day <= season.days;
  }

  private void heading(String title) {
    line("");
    line(paint(BOLD, title));
  }

  private void paragraph(String sentences) {
    StringBuilder row = new StringBuilder(" ");
    for (String word : sentences.split(" ", -1)) {
      if (row.length() + 1 + word.length() > LINE) {
        line(row.toString());
        row.setLength(1);
      }
      row.append(' ').append(word);
    }
    line(row.toString());
  }

  private String paint(String style, String words) {
    return colour ? "\033[" + style + "m" + words + "\033[0m" : words;
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency.
  private void line(String row, Object... cells) {
    line(String.format(Locale.ROOT, row, cells));
  }
}
