package gooseberry.internal.judge.hint;

import static org.assertj.core.api.Assertions.assertThat;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import gooseberry.testing.Inputs;
import gooseberry.testing.Oracle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a hint's sentences as a contestant would, and recounts each by brute force. It shares no
 * code with the hints, and fails on a sentence that it does not know. Days count from 1.
 */
final class FactCheck {
  /** What must hold if a sentence is true, given the numbers in it. */
  private interface Claim {
    boolean holds(long[] numbers) throws Exception;
  }

  /** A fact is about every plan of a season that has too many to try. */
  static final class TooLong extends RuntimeException {}

  /** Every plan of a longer season cannot be tried. */
  private static final int LONGEST = 22;

  private final Solution solution;
  private final GradedRun shown;
  private final GradedRun survey;
  private final int index;
  private final Case season;
  private final int lastStart;

  /** Checks against the run that was shown, and the latest run on thousands of seasons, if any. */
  FactCheck(Solution solution, GradedRun shown, GradedRun survey) {
    this.solution = solution;
    this.shown = shown;
    this.survey = survey;
    index = shown.rejection().map(GradedRun.Rejection::index).orElse(shown.input.cases.size() - 1);
    season = shown.input.cases.get(index);
    lastStart = season.days - season.window + 1;
  }

  void verify(Hint hint) throws Exception {
    for (String sentence : String.join(" ", hint.facts()).split("(?<=\\.) ")) {
      String plain = sentence.replace("none", "0").replaceAll("(?<=\\d),(?=\\d)", "");
      assertThat(isTrue(plain)).as("%s on %s", sentence, Inputs.text(shown.input.cases)).isTrue();
    }
  }

  private boolean isTrue(String sentence) throws Exception {
    Matcher step =
        Pattern.compile("(?:Every plan with a joy above (\\d+)|The right answer above) (.*)\\.")
            .matcher(sentence);
    if (step.matches()) {
      List<int[]> plans =
          step.group(1) == null
              ? List.of(right().purchases)
              : plansAbove(Long.parseLong(step.group(1)));
      return !plans.isEmpty() && plans.stream().allMatch(plan -> plan().does(plan, step.group(2)));
    }
    if (sentence.startsWith("Your plan gives only")) {
      return describesAWindow(sentence);
    }
    return claim(shape(sentence)).holds(numbers(sentence));
  }

  private Claim claim(String shape) {
    return switch (shape) {
      case "here you print a joy of # where the best is #." ->
          x -> x[0] == given().joy && x[1] == best(season) && x[0] != x[1];
      case "here your joy of # is right." -> x -> x[0] == given().joy && x[0] == best(season);
      case "Your plan is a best one." -> x -> isBest(season, given().purchases);
      case "Your plan is not legal." -> x -> joy(season, given().purchases) < 0;
      case "Your plan would be right with # added to each day." ->
          x -> isBest(season, IntStream.of(given().purchases).map(day -> day + 1).toArray());
      case "Your plan would be right with # taken from each day." ->
          x -> isBest(season, IntStream.of(given().purchases).map(day -> day - 1).toArray());
      case "Your plan would be right with its days sorted." ->
          x -> isBest(season, IntStream.of(given().purchases).sorted().toArray());
      case "The best is out of reach once you buy on day #; a best plan buys on day # instead." ->
          x ->
              bought(given().purchases, x[0])
                  && !aBestPlanBuys(x[0], x[0])
                  && aBestPlanBuys(x[0], x[1]);
      case "Where your plan stops, a best plan goes on to buy on day #." ->
          x -> aBestPlanBuys(season.days + 1, x[0]);
      case "In a run on # small seasons, your joy was too low on #, too high on #, and right but with a wrong plan on #." ->
          x -> Arrays.equals(x, Arrays.copyOf(recountSurvey(), 4));
      case "Each wrong joy was off by exactly #." -> x -> recountSurvey()[4] == 0;
      case "On # you bought while a day of fruit was left." -> x -> x[0] == recountOverlaps();
      default -> claimOfOtherRuns(shape);
    };
  }

  private Claim claimOfOtherRuns(String shape) {
    List<Case> cases = shown.input.cases;
    long richest = IntStream.of(season.happiness).max().orElseThrow();
    return switch (shape) {
      case "you pass case # alone, and fail it after what comes before it." ->
          x -> x[0] == index + 1 && passes(List.of(season)) && passes(cases.subList(0, index));
      case "you pass case # when the input ends with it, and fail it when more follows." ->
          x -> x[0] == index + 1 && x[0] < cases.size() && passes(cases.subList(0, index + 1));
      case "the smallest failure found has n = #." -> x -> x[0] == season.days;
      case "With every a_i = m and every b_i = #, you fail at that n too, and pass at n = #." ->
          x -> !passes(flat(season.days)) && passes(flat((int) x[1]));
      case "here the greatest b is #, and m times that is #." ->
          x -> x[0] == richest && x[1] == richest * season.window;
      case "No joy here can be above #, which is m times the greatest b." ->
          x -> x[0] == richest * season.window;
      case "Yours is above that, and too large for a #-bit int." ->
          x -> x[0] == 32 && given().joy > richest * season.window && given().joy >> 31 > 0;
      case "You pass this season when each b above # is lowered to that." ->
          x -> {
            int[] capped =
                IntStream.of(season.happiness).map(b -> Math.min(b, (int) x[0])).toArray();
            return passes(List.of(new Case(season.window, season.duration, capped)));
          };
      case "your program used memory that is not its own." ->
          x -> shown.execution.ending().words().matches(".*(segmentation|stack).*");
      default -> x -> shape.startsWith("a right output has") && shown.wrongAnswer().isEmpty();
    };
  }

  /** Rebuilds the window's days from the sentence, and compares them with the plan's. */
  private boolean describesAWindow(String sentence) {
    String[] halves = sentence.split(": ");
    long[] x = numbers(halves[0].replace("-", " "));
    int first = (int) x[1];
    int[] plan = given().purchases;
    int day = first;
    for (String part : halves[1].split(", then ")) {
      long[] piece = numbers(part);
      for (int left = (int) piece[0]; left > 0; left--, day++) {
        int today = day;
        int eaten = IntStream.of(plan).filter(d -> d <= today && today <= plan().end(d)).sum();
        if (eaten != (piece.length == 1 ? 0 : piece[1])) {
          return false;
        }
      }
    }
    boolean isNamedRight =
        (!sentence.contains("the first window") || first == 1)
            && (!sentence.contains("the last window") || first == lastStart)
            && (!sentence.contains("before a purchase") || bought(plan, day))
            && (!sentence.contains("poorest") || x[0] == joy(season, plan));
    return isNamedRight
        && day == first + season.window
        && x[0] == Oracle.windows(season, plan)[first - 1]
        && x[0] < given().joy;
  }

  /** Returns the seasons, those too low, too high and with a wrong plan, and those off by more. */
  private long[] recountSurvey() {
    long[] counts = {survey.input.cases.size(), 0, 0, 0, 0};
    for (int i = 0; i < counts[0]; i++) {
      Case other = survey.input.cases.get(i);
      Answer answer = survey.answers.get(i);
      long best = Oracle.byPairs(other);
      counts[1] += answer.joy < best ? 1 : 0;
      counts[2] += answer.joy > best ? 1 : 0;
      counts[3] += answer.joy == best && joy(other, answer.purchases) != best ? 1 : 0;
      counts[4] += answer.joy < best - 1 || answer.joy > best + 1 ? 1 : 0;
    }
    return counts;
  }

  /** Returns the survey's plans that buy with exactly one day of the batch before to come. */
  private long recountOverlaps() {
    long plans = 0;
    for (int i = 0; i < survey.answers.size(); i++) {
      int[] lasts = survey.input.cases.get(i).duration;
      int[] plan = survey.answers.get(i).purchases;
      boolean overlaps =
          IntStream.range(0, plan.length - 1)
              .filter(at -> plan[at] >= 1 && plan[at] <= lasts.length)
              .anyMatch(at -> lasts[plan[at] - 1] - (plan[at + 1] - plan[at]) == 1);
      plans += overlaps ? 1 : 0;
    }
    return plans;
  }

  /** Returns whether a best plan buys as the given one does before a day, and next on another. */
  private boolean aBestPlanBuys(long before, long next) {
    IntStream kept = IntStream.of(given().purchases).filter(day -> day < before);
    int[] start = IntStream.concat(kept, IntStream.of((int) next)).toArray();
    return plansAbove(best(season) - 1).stream()
        .anyMatch(plan -> Arrays.equals(Arrays.copyOf(plan, start.length), start));
  }

  private List<int[]> plansAbove(long joy) {
    if (season.days > LONGEST) {
      throw new TooLong();
    }
    List<int[]> plans = new ArrayList<>();
    Oracle.forEachPlan(season, plans::add);
    plans.removeIf(plan -> Oracle.joy(season, plan) <= joy);
    return plans;
  }

  private PlanCheck plan() {
    return new PlanCheck(season, given().joy);
  }

  private Answer given() {
    return shown.answers.get(index);
  }

  private Answer right() {
    return shown.input.best.get(index);
  }

  private boolean passes(List<Case> cases) throws Exception {
    return solution.attempt(new SolvedInput(cases), Duration.ofMinutes(1)).isAccepted();
  }

  private List<Case> flat(int days) {
    return Family.POOREST_DAYS.generate(1, 1, days, Math.min(days, season.window));
  }

  private static long best(Case any) {
    return Oracle.byPairs(any);
  }

  private static boolean isBest(Case any, int[] plan) {
    return joy(any, plan) == best(any);
  }

  /** Returns -1 for a plan that is not legal. */
  private static long joy(Case any, int[] plan) {
    try {
      return Oracle.joy(any, plan);
    } catch (AssertionError illegal) {
      return -1;
    }
  }

  static boolean bought(int[] plan, long day) {
    return IntStream.of(plan).anyMatch(other -> other == day);
  }

  static String shape(String words) {
    return words.replaceAll("-?\\d+", "#").replaceAll("\\bdays(?= [#iw])", "day");
  }

  static long[] numbers(String words) {
    Stream<MatchResult> found = Pattern.compile("-?\\d+").matcher(words).results();
    return found.mapToLong(number -> Long.parseLong(number.group())).toArray();
  }
}
