package gooseberry.internal.judge.hint;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Case;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says what all of a solution's failures have in common. Each hint is a count of what was seen,
 * followed by a guess that is marked as one.
 */
public final class Hints {
  /** Fewer seasons than this share much by chance. */
  private static final int FEWEST = 12;

  private Hints() {}

  /** Returns the hints, which may be none, once the simplest failure is known. */
  public static List<String> from(Evidence evidence, GradedRun simplest, Duration limit)
      throws IOException, InterruptedException {
    boolean crashes = simplest.verdict() == Verdict.RUNTIME_ERROR;
    if (!(crashes || simplest.hasWrongPlan()) || simplest.misusesFormat()) {
      return List.of();
    }
    List<Case> cases = simplest.input.cases;
    int last = crashes ? cases.size() : simplest.caseNumber();
    if (last > 1) {
      for (List<Case> part : List.of(cases.subList(0, last - 1), cases.subList(last - 1, last))) {
        if (evidence.attempt(new SolvedInput(part), limit).verdict() != Verdict.ACCEPTED) {
          return List.of();
        }
      }
      return List.of(
          Topic.STATE.after("you pass case " + last + " alone, and fail it after another"));
    }
    List<SeenAnswer> rightJoys = evidence.survey(limit);
    Optional<String> size = Size.hint(evidence.sizes, crashes);
    List<SeenAnswer> failures = evidence.smallFailures;
    if (size.isPresent() || crashes || failures.size() < FEWEST) {
      return size.stream().toList();
    }
    return bySmallFailures(failures, rightJoys);
  }

  private static List<String> bySmallFailures(
      List<SeenAnswer> failures, List<SeenAnswer> rightJoys) {
    List<SeenAnswer> low = failures.stream().filter(seen -> seen.excess() < 0).toList();
    List<SeenAnswer> high = failures.stream().filter(seen -> seen.excess() > 0).toList();
    if (low.isEmpty() && high.isEmpty()) {
      return List.of(wrongPlan(failures));
    }
    List<String> hints =
        Stream.of(tooLow(low, rightJoys), tooHigh(high)).flatMap(Optional::stream).toList();
    List<SeenAnswer> either = low.isEmpty() ? high : high.isEmpty() ? low : List.of();
    return hints.isEmpty() && either.size() >= FEWEST && isOffByOne(either)
        ? List.of(Topic.BOUNDS.after(wrongJoys(either)))
        : hints;
  }

  /**
   * Names the rarest need that the failures share. A bisection's answer is one below a joy that it
   * called impossible, so it is the plans with that joy that are examined.
   */
  private static Optional<String> tooLow(List<SeenAnswer> low, List<SeenAnswer> rightJoys) {
    if (low.size() < FEWEST) {
      return Optional.empty();
    }
    List<Plans> better =
        low.stream().map(seen -> seen.plans(Math.max(0, seen.given().joy) + 1)).toList();
    List<Plans> found = rightJoys.stream().map(seen -> seen.plans(seen.best())).toList();
    Optional<String> hint = Optional.empty();
    long most = FEWEST;
    for (Trait need : Trait.NEEDS) {
      boolean shared = better.stream().allMatch(plans -> plans.allHave(need));
      long without = shared ? found.stream().filter(plans -> !plans.allHave(need)).count() : 0;
      if (without > most) {
        most = without;
        String each = ". In each, every better plan that lasts to the end " + need.words();
        String rest = ". Your joy is right on " + count(most) + " without that need";
        hint = Optional.of(need.topic().after(wrongJoys(low) + each + rest));
      }
    }
    return hint;
  }

  private static Optional<String> tooHigh(List<SeenAnswer> high) {
    return sharedFlaw(high)
        .filter(
            flaw ->
                high.size() >= FEWEST
                    && !high.stream().allMatch(seen -> seen.isRightAs(days -> days)))
        .map(flaw -> flaw.topic().after(wrongJoys(high) + ". In each, your plan " + flaw.words()));
  }

  private static String wrongPlan(List<SeenAnswer> wrong) {
    String facts = "your joy is always right, but your plan is wrong on " + count(wrong.size());
    if (wrong.stream().allMatch(seen -> seen.isRightAs(days -> days.map(day -> day + 1)))) {
      facts += ". Each would be right with 1 added to its days";
    } else if (wrong.stream().allMatch(seen -> seen.isRightAs(IntStream::sorted))) {
      facts += ". Each would be right with its days sorted";
    } else {
      facts += sharedFlaw(wrong).map(flaw -> ". Each " + flaw.words()).orElse("");
    }
    return Topic.PLAN.after(facts);
  }

  private static Optional<Trait> sharedFlaw(List<SeenAnswer> wrong) {
    return Trait.FLAWS.stream()
        .filter(flaw -> wrong.stream().allMatch(seen -> seen.has(flaw)))
        .findFirst();
  }

  private static String wrongJoys(List<SeenAnswer> wrong) {
    String facts = "your joy is too " + (wrong.get(0).excess() < 0 ? "low on " : "high on ");
    return facts + count(wrong.size()) + (isOffByOne(wrong) ? ", each time by exactly 1" : "");
  }

  private static boolean isOffByOne(List<SeenAnswer> wrong) {
    return wrong.stream().allMatch(seen -> Math.abs(seen.excess()) == 1);
  }

  private static String count(long seasons) {
    return String.format(Locale.ROOT, "%,d small seasons", seasons);
  }
}
