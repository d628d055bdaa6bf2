package gooseberry.internal.judge.hint;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.SeenAnswer;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Crash;
import gooseberry.internal.judge.run.Ending;
import gooseberry.internal.problem.Case;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Chooses the hint for a failure whose cause is not yet known. It tries the surest kinds first:
 * another case's part in it, a huge joy, a misprinted plan, a size, and last what the failure has
 * in common with others in a {@link Survey}. A fact is about the input that was shown, or about
 * runs that it names. The other failures only choose which fact is told, and the guess that follows
 * it.
 */
public record Hints(Solution solution, Duration timeLimit) {
  /** A change to a printed plan that may make it right. */
  private record Mend(String words, UnaryOperator<int[]> change) {
    boolean fixes(SeenAnswer seen) {
      return seen.withPlan(change.apply(seen.given().purchases)).planIsBest();
    }
  }

  /** The first that fits is named. */
  private static final List<Mend> MENDS =
      List.of(
          new Mend("with 1 added to each day", days -> shifted(days, 1)),
          new Mend("with 1 taken from each day", days -> shifted(days, -1)),
          new Mend("with its days sorted", days -> Arrays.stream(days).sorted().toArray()));

  /**
   * Returns the hint for a wrong answer or a crash, if there is anything to say.
   *
   * @param alike more seasons on which the solution is likely to fail
   */
  public Optional<Hint> on(GradedRun shown, List<Case> alike)
      throws IOException, InterruptedException {
    Optional<Hint> byOtherCases = byOtherCases(shown);
    if (byOtherCases.isPresent()) {
      return byOtherCases;
    }
    if (shown.wrongAnswer().isPresent()) {
      Survey survey = Survey.of(attempt(Survey.seasons(alike)));
      return Optional.of(survey.addTo(onWrongAnswer(shown, survey)));
    }
    return bySize(shown).or(() -> byEnding(shown));
  }

  /** Returns the guess for a limit. No method needs much time or memory for a small season. */
  public static Optional<Guess> onLimit(GradedRun run) {
    boolean allAreSmall =
        run.input.cases.stream().allMatch(season -> season.days <= Survey.SMALL_DAYS);
    return switch (run.verdict()) {
      case TIME_LIMIT -> Optional.of(allAreSmall ? Guess.WORK_PER_CASE : Guess.WORK_PER_DAY);
      case MEMORY_LIMIT -> allAreSmall ? Optional.of(Guess.GROWTH) : Optional.empty();
      default -> Optional.of(Guess.FLOOD);
    };
  }

  /** Returns a hint if the failing case passes without the cases after it, or those before it. */
  private Optional<Hint> byOtherCases(GradedRun shown) throws IOException, InterruptedException {
    List<Case> cases = shown.input.cases;
    int index = shown.rejection().map(GradedRun.Rejection::index).orElse(cases.size() - 1);
    String passes = "you pass case " + (index + 1);
    if (index < cases.size() - 1 && attempt(cases.subList(0, index + 1)).isAccepted()) {
      Hint hint = Hint.of(passes + " when the input ends with it, and fail it when more follows.");
      boolean lacksLines = shown.execution.output().lines().count() < 2L * cases.size();
      return Optional.of(lacksLines ? hint.guessing(Guess.LINE_BREAK) : hint);
    }
    if (index == 0
        || !attempt(cases.subList(0, index)).isAccepted()
        || !attempt(List.of(cases.get(index))).isAccepted()) {
      return Optional.empty();
    }
    String fact = passes + " alone, and fail it after what comes before it.";
    return Optional.of(Hint.of(fact).guessing(Guess.STATE));
  }

  private Hint onWrongAnswer(GradedRun run, Survey survey)
      throws IOException, InterruptedException {
    SeenAnswer shown = run.wrongAnswer().orElseThrow();
    Optional<Hint> byHugeJoy = byHugeJoy(shown);
    if (byHugeJoy.isPresent()) {
      return byHugeJoy.get();
    }
    Survey small = survey.withSmallNumbers();
    Optional<Hint> byMend = byMend(shown, small);
    if (byMend.isPresent()) {
      return byMend.get();
    }
    Optional<Hint> bySize = failsOnSmaller(shown, small) ? Optional.empty() : bySize(run);
    if (bySize.isPresent()) {
      return bySize.get();
    }
    Hint hint = byLikeFailures(shown, survey);
    if (hint.guess().isEmpty()) {
      // An overflow may be a second mistake, whose failures have nothing in common with this one.
      hint = byLikeFailures(shown, small);
    }
    return withSurerGuess(hint, shown, survey);
  }

  /** Replaces a hint's guess if the survey as a whole points elsewhere. */
  private static Hint withSurerGuess(Hint hint, SeenAnswer shown, Survey survey) {
    if (survey.plansOverlapByOneDay()) {
      return hint.guessing(Guess.NEXT_DAY);
    }
    if (shown.joyIsRight() && survey.allJoysAreRight()) {
      return hint.guessing(Guess.RECORDING);
    }
    // A solution that is never off by more than 1 has its method right.
    boolean namesABound = hint.guess().equals(Optional.of(Guess.UPPER_BOUND));
    if (survey.isOffByOne() && !namesABound) {
      return hint.guessing(Guess.BOUNDS);
    }
    // A plan that beats the joy printed with it was found by a search that stopped too low.
    long printed = shown.given().joy;
    boolean undersells = shown.replay().filter(plan -> plan.poorest().sum() > printed).isPresent();
    return hint.guess().isEmpty() && undersells && printed > 0
        ? hint.guessing(Guess.UPPER_BOUND)
        : hint;
  }

  private static Hint byLikeFailures(SeenAnswer shown, Survey survey) {
    if (shown.joyIsLow()) {
      return LowJoy.hint(shown, survey);
    }
    if (shown.planIsLegal()) {
      return PoorWindow.hint(shown, survey);
    }
    Hint illegal = Hint.of(joys(shown) + ". Your plan is not legal.");
    List<SeenAnswer> others = survey.where(seen -> !seen.planIsLegal());
    boolean overlapsAsMostDo = Survey.overlaps(shown) && Survey.mostHave(others, Survey::overlaps);
    return overlapsAsMostDo ? illegal.guessing(Guess.EATEN_UP) : illegal;
  }

  /** Returns a hint if the joy is above any that the season could give, and above any int. */
  private static Optional<Hint> byHugeJoy(SeenAnswer shown) {
    long bound = SizeProbe.greatestJoy(shown.season());
    if (shown.given().joy <= Math.max(bound, Integer.MAX_VALUE)) {
      return Optional.empty();
    }
    String fact =
        "%s. No joy here can be above %s, which is m times the greatest b. Yours is above that, and too large for a 32-bit int."
            .formatted(joys(shown), bound);
    return Optional.of(Hint.of(fact).guessing(Guess.CUT));
  }

  /** Returns a hint if one change fixes this plan, and every wrong plan with the right joy. */
  private static Optional<Hint> byMend(SeenAnswer shown, Survey survey) {
    List<SeenAnswer> others = survey.where(SeenAnswer::onlyPlanIsWrong);
    // A legal plan is often one day from a best one by chance.
    boolean isTelling = !shown.planIsLegal() || others.size() >= Survey.FEWEST;
    for (Mend mend : MENDS) {
      if (shown.joyIsRight()
          && isTelling
          && mend.fixes(shown)
          && others.stream().allMatch(mend::fixes)) {
        String fact = joys(shown) + ". Your plan would be right " + mend.words + ".";
        return Optional.of(Hint.of(fact).guessing(Guess.PRINTING));
      }
    }
    return Optional.empty();
  }

  /** Returns whether a season with far smaller numbers fails too, so that size is not to blame. */
  private static boolean failsOnSmaller(SeenAnswer shown, Survey survey) {
    long half = SizeProbe.greatestJoy(shown.season()) / 2;
    List<SeenAnswer> wrong = survey.where(seen -> !seen.joyIsRight() || !seen.planIsBest());
    return wrong.stream().anyMatch(seen -> SizeProbe.greatestJoy(seen.season()) < half);
  }

  /** A failure that needs several cases may come from any of them, so no size is blamed for it. */
  private Optional<Hint> bySize(GradedRun shown) throws IOException, InterruptedException {
    if (shown.input.cases.size() > 1) {
      return Optional.empty();
    }
    Case season = shown.input.cases.get(0);
    SizeProbe probe = new SizeProbe(solution, timeLimit);
    Optional<Hint> hint = probe.byLength(season);
    return hint.isPresent() ? hint : probe.byHappiness(season);
  }

  /** Returns what can be said where there is no answer to look at. */
  private static Optional<Hint> byEnding(GradedRun shown) {
    if (shown.rejection().isPresent()) {
      return Optional.of(
          Hint.of(
              "a right output has nothing but two lines for each case: the joy and the number of"
                  + " purchases, and then their days."));
    }
    Ending ending = shown.execution.ending();
    if (ending.is(Crash.SEGMENTATION_FAULT) || ending.is(Crash.STACK_OVERFLOW)) {
      String fact = "your program used memory that is not its own.";
      return Optional.of(Hint.of(fact).guessing(Guess.MEMORY));
    }
    return Optional.empty();
  }

  private GradedRun attempt(List<Case> cases) throws IOException, InterruptedException {
    return solution.attempt(new SolvedInput(cases), timeLimit);
  }

  private static int[] shifted(int[] days, int shift) {
    return Arrays.stream(days).map(day -> day + shift).toArray();
  }

  /** Returns the words that open a hint on a wrong answer. */
  static String joys(SeenAnswer shown) {
    if (shown.joyIsRight()) {
      return "here your joy of " + shown.given().joy + " is right";
    }
    return "here you print a joy of "
        + shown.given().joy
        + " where the best is "
        + shown.right().joy;
  }

  static String count(int count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
