package gooseberry.internal.explain;

import gooseberry.internal.check.Window;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The facts about one case that the text and the picture both show. */
public final class Explanation {
  /** Up to this many days, every batch on sale is shown. */
  static final int SHORT_SEASON = 24;

  /** A plan over some days, under a title. */
  record View(String title, ScoredPlan plan, Days days) {}

  final Case season;
  final ScoredPlan best;
  final long joy;
  final Bottleneck bottleneck;

  /** Present for a short season. */
  final Optional<Reach> reach;

  final Optional<UserAnswer> given;

  /** The user's plan, if it is legal. */
  final Optional<ScoredPlan> yours;

  /** Solves the case and finds its bottleneck. */
  public Explanation(Case season, Optional<UserAnswer> given) {
    this.season = season;
    this.given = given;
    best = new ScoredPlan(season, Search.solve(season).purchases);
    joy = best.poorest.sum();
    bottleneck = Bottleneck.of(season, joy);
    reach =
        season.days <= SHORT_SEASON
            ? Optional.of(new Reach(season, joy + 1, bottleneck.window()))
            : Optional.empty();
    yours =
        given
            .filter(user -> user.fault().isEmpty())
            .map(user -> new ScoredPlan(season, user.answer().purchases));
  }

  /** Returns the explanation for a terminal, in fewer than 100 lines. */
  public String text(boolean colour) {
    return new ExplanationText(this, colour).write();
  }

  /** Returns the explanation as a self-contained SVG. */
  public String svg() {
    return new ExplanationPicture(this).draw();
  }

  /** Returns whether a file that starts with this text is a picture from {@link #svg}. */
  public static boolean isOwnSvg(String start) {
    return start.startsWith(Svg.SIGNATURE);
  }

  String size() {
    return count(season.days, "day") + ", windows of " + count(season.window, "day");
  }

  /** Returns the sentences that name the bottleneck. */
  String impossibility() {
    return "The bottleneck is "
        + bottleneck.window().label()
        + ". No plan lifts this window to "
        + (joy + 1)
        + (bottleneck.window().first() == 1 ? "." : " while every earlier window has that much.");
  }

  /** Returns the sentence that sums up the user's answer. */
  String verdict(UserAnswer given) {
    if (yours.isEmpty()) {
      return "Your plan is illegal: " + given.fault().orElseThrow() + ".";
    }
    Window poorest = yours.get().poorest;
    String verdict =
        poorest.sum() == joy
            ? "Your plan is optimal too."
            : "Your plan loses on %s: its joy is %s, which is %s short."
                .formatted(poorest.days(), poorest.sum(), joy - poorest.sum());
    long claim = given.answer().joy;
    return claim == poorest.sum()
        ? verdict
        : verdict + " Your output claims " + claim + ", but the plan gives " + poorest.sum() + ".";
  }

  /** Returns the whole season, then close-ups if it is longer than {@code readable} days. */
  List<View> views(int readable) {
    Days whole = new Days(1, season.days);
    List<View> views = new ArrayList<>(List.of(new View("Optimal plan", best, whole)));
    yours.ifPresent(plan -> views.add(new View("Your plan", plan, whole)));
    if (season.days <= readable) {
      return views;
    }
    // The optimal plan often pays for the bottleneck a little earlier: show that too.
    Days stuck = bottleneck.window();
    int paid = best.poorest.first();
    boolean paidNearby = stuck.first() - paid <= 8L * season.window + 20;
    Days closeUp = around(paidNearby ? new Days(paid, stuck.last()) : stuck);
    views.add(new View("Close-up of the bottleneck", best, closeUp));
    if (yours.isPresent() && yours.get().poorest.sum() < joy) {
      Days days = around(Days.of(yours.get().poorest));
      views.add(new View("Optimal plan where yours loses", best, days));
      views.add(new View("Your plan where it loses", yours.get(), days));
    }
    // A close-up may repeat an earlier view: the same plan over the same days.
    Set<List<Object>> shown = new HashSet<>();
    return views.stream().filter(view -> shown.add(List.of(view.plan(), view.days()))).toList();
  }

  /** Returns a window with a batch or two on each side, or less if that is most of the season. */
  private Days around(Days window) {
    int margin =
        Math.max(10, season.window < season.days / 10 ? 2 * season.window : season.window / 8);
    return new Days(window.first() - margin, window.last() + margin)
        .within(new Days(1, season.days));
  }

  /** Returns "day 3" or "days 3, 5, 8". */
  static String days(int... days) {
    return Arrays.stream(days)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", days.length == 1 ? "day " : "days ", ""));
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
