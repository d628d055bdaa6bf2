package gooseberry.internal.judge.hint;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.SeenAnswer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A solution's answers to thousands of small seasons, in one run. They tell what a failure has in
 * common with others from what it has by chance.
 *
 * @param answers none if the run did not answer every season
 */
record Survey(List<SeenAnswer> answers) {
  /** The longest season that counts as small. */
  static final int SMALL_DAYS = 40;

  /** Fewer failures than this share much by chance. */
  static final int FEWEST = 12;

  /** Below this, as m times the greatest happiness, a season's numbers fit even a short. */
  static final int SMALL_NUMBER = 1 << 15;

  /** Returns the seasons to ask about: some that owe nothing to the failure, and some like it. */
  static List<Case> seasons(List<Case> likeTheFailure) {
    List<Case> seasons = new ArrayList<>();
    for (int days = 1; days <= 16; days++) {
      for (Family family : List.of(Family.TINY_CASES, Family.DECOYS, Family.TIES)) {
        seasons.addAll(
            family.generate(/* seed= */ days, /* cases= */ 150, days, Family.OWN_WINDOW));
      }
    }
    likeTheFailure.stream().filter(season -> season.days <= SMALL_DAYS).forEach(seasons::add);
    return seasons;
  }

  /** Returns whether there are enough failures, and nine in ten of them have something. */
  static <T> boolean mostHave(List<T> failures, Predicate<T> trait) {
    int exceptions = failures.size() / 10;
    return failures.size() >= FEWEST
        && failures.stream().filter(trait.negate()).skip(exceptions).findAny().isEmpty();
  }

  static Survey of(GradedRun run) {
    int seasons = run.input.cases.size();
    boolean isWhole = run.execution.endedWell() && run.answers.size() == seasons;
    return new Survey(IntStream.range(0, isWhole ? seasons : 0).mapToObj(run::answer).toList());
  }

  /** Returns the part in which no overflow can blur the picture. */
  Survey withSmallNumbers() {
    return new Survey(where(seen -> SizeProbe.greatestJoy(seen.season()) < SMALL_NUMBER));
  }

  List<SeenAnswer> where(Predicate<SeenAnswer> kind) {
    return answers.stream().filter(kind).toList();
  }

  boolean allJoysAreRight() {
    return !answers.isEmpty() && answers.stream().allMatch(SeenAnswer::joyIsRight);
  }

  /** Returns whether each wrong joy is off by exactly 1, though many of them are large. */
  boolean isOffByOne() {
    List<SeenAnswer> wrong = where(seen -> !seen.joyIsRight());
    long large = wrong.stream().filter(seen -> seen.right().joy > SMALL_NUMBER).count();
    return large >= FEWEST
        && wrong.stream().allMatch(seen -> Math.abs(seen.given().joy - seen.right().joy) == 1);
  }

  /** Returns whether most illegal plans buy on the last day of the batch before. */
  boolean plansOverlapByOneDay() {
    return mostHave(where(seen -> !seen.planIsLegal()), Survey::overlapsByOneDay);
  }

  /** Returns a hint with the survey's counts added. */
  Hint addTo(Hint hint) {
    if (answers.isEmpty()) {
      return hint;
    }
    String counts =
        "In a run on %s, your joy was too low on %s, too high on %s, and right but with a wrong plan on %s."
            .formatted(
                Hints.count(answers.size(), "small season"),
                count(SeenAnswer::joyIsLow),
                count(SeenAnswer::joyIsHigh),
                count(SeenAnswer::onlyPlanIsWrong));
    if (isOffByOne()) {
      counts += " Each wrong joy was off by exactly 1.";
    }
    if (plansOverlapByOneDay()) {
      counts +=
          " On " + count(Survey::overlapsByOneDay) + " you bought while a day of fruit was left.";
    }
    return hint.and(counts);
  }

  /** Returns whether a plan buys while fruit of the purchase before is left. */
  static boolean overlaps(SeenAnswer seen) {
    return !daysLeftAtPurchases(seen).isEmpty();
  }

  private static boolean overlapsByOneDay(SeenAnswer seen) {
    return daysLeftAtPurchases(seen).contains(1);
  }

  /** Returns the days of fruit that are left at each purchase that comes too early. */
  private static List<Integer> daysLeftAtPurchases(SeenAnswer seen) {
    List<Integer> daysLeft = new ArrayList<>();
    int[] days = seen.given().purchases;
    for (int i = 1; i < days.length; i++) {
      int before = days[i - 1];
      if (before >= 1 && before <= seen.season().days && days[i] >= before) {
        int firstFreeDay = before + seen.season().duration[before - 1];
        if (days[i] < firstFreeDay) {
          daysLeft.add(firstFreeDay - days[i]);
        }
      }
    }
    return daysLeft;
  }

  private String count(Predicate<SeenAnswer> kind) {
    int count = where(kind).size();
    return count == 0 ? "none" : Hints.number(count);
  }
}
