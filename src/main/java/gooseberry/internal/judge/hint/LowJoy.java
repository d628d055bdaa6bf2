package gooseberry.internal.judge.hint;

import gooseberry.internal.judge.grade.SeenAnswer;
import gooseberry.internal.seasons.families.Batch;
import java.util.List;
import java.util.Optional;

/** The hints for a joy that is too low: what a better plan does, that the solution missed. */
final class LowJoy {
  /** The plans of a longer season take too long to examine. */
  private static final int LONGEST = 300;

  private LowJoy() {}

  static Hint hint(SeenAnswer shown, Survey survey) {
    List<SeenAnswer> low = survey.where(SeenAnswer::joyIsLow);
    Optional<Hint> byNeed = Optional.empty();
    if (shown.season().days <= Survey.SMALL_DAYS) {
      byNeed = byRarestNeed(shown, low, survey.where(SeenAnswer::joyIsRight));
    }
    return byNeed.orElseGet(() -> Hint.of(firstWrongTurn(shown)));
  }

  /** Shows the need that most failures share, and that the fewest right answers have met. */
  private static Optional<Hint> byRarestNeed(
      SeenAnswer shown, List<SeenAnswer> low, List<SeenAnswer> right) {
    GoodPlans here = missed(shown);
    List<GoodPlans> missed = low.stream().map(LowJoy::missed).toList();
    List<GoodPlans> found =
        right.stream().map(seen -> new GoodPlans(seen.season(), seen.right().joy)).toList();
    Optional<Need> rarest = Optional.empty();
    // A need that is met in most seasons is no explanation.
    long fewestMet = Math.min(found.size() - Survey.FEWEST, 4L * low.size());
    for (Need need : Need.ALL) {
      if (need.isAskedBy(here) && Survey.mostHave(missed, need::isAskedBy)) {
        long met = found.stream().filter(need::isAskedBy).count();
        if (met < fewestMet) {
          fewestMet = met;
          rarest = Optional.of(need);
        }
      }
    }
    return rarest.flatMap(need -> show(need, shown));
  }

  /** Points to the step of the right answer that meets a need. */
  private static Optional<Hint> show(Need need, SeenAnswer shown) {
    GoodPlans better = missed(shown);
    for (Step step : better.stepsOf(shown.right().purchases)) {
      if (need.isMetBy(better, step)) {
        String everyPlan = "Every plan with a joy above " + beaten(shown) + " ";
        String plan = better.allHave(step) ? everyPlan : "The right answer above ";
        String fact = Hints.joys(shown) + ". " + plan + need.describe(better, step) + ".";
        return Optional.of(Hint.of(fact).guessing(need.guess()));
      }
    }
    return Optional.empty();
  }

  /** Returns the plans that beat the printed joy, which a binary search has called impossible. */
  private static GoodPlans missed(SeenAnswer seen) {
    return new GoodPlans(seen.season(), beaten(seen) + 1);
  }

  /** Returns the printed joy, or 0 in place of a negative one. */
  private static long beaten(SeenAnswer seen) {
    return Math.max(0, seen.given().joy);
  }

  /** Names the first purchase after which the best joy is out of reach, and a better one. */
  private static String firstWrongTurn(SeenAnswer shown) {
    String joys = Hints.joys(shown);
    if (shown.planIsBest()) {
      return joys + ". Your plan is a best one.";
    }
    if (!shown.planIsLegal() || shown.season().days > LONGEST) {
      return joys + ".";
    }
    GoodPlans best = new GoodPlans(shown.season(), shown.right().joy);
    Batch last = Batch.START;
    for (Step step : best.stepsOf(shown.given().purchases)) {
      if (!best.keepsTheJoy(step)) {
        return "%s. The best is out of reach once you buy on day %s; a best plan buys on day %s instead."
            .formatted(joys, step.to().day() + 1, nextDay(best, last));
      }
      last = step.to();
    }
    return joys
        + ". Where your plan stops, a best plan goes on to buy on day "
        + nextDay(best, last)
        + ".";
  }

  private static int nextDay(GoodPlans best, Batch last) {
    return best.waysOn(last).get(0).to().day() + 1;
  }
}
