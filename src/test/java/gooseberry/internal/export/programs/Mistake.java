package gooseberry.internal.export.programs;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The known ways to be wrong: what each does, where the editorial sets it right, and an input. */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
public enum Mistake {
  NO_GAPS(WrongSolutions.NoGaps::new, 1, "never leaves a gap", "2 2/2 2/1 3"),
  FIRST_FIT(
      WrongSolutions.FirstFit::new,
      3,
      "buys the first batch that is rich enough, and never looks back",
      "3 2/2 2 2/2 4 1"),
  STARTS_ON_DAY_ONE(
      WrongSolutions.StartsOnDayOne::new, 1, "always buys on the first day", "2 2/2 2/1 3"),
  FREE_START(
      WrongSolutions.FreeStart::new, 1, "ignores the gap before the first purchase", "2 2/2 2/1 2"),
  NO_LATE_PURCHASE(
      WrongSolutions.NoLatePurchase::new,
      2,
      "buys nothing once the last window has begun",
      "2 2/2 2/1 3"),
  FREE_END(
      WrongSolutions.FreeEnd::new, 2, "ignores the gap after the last batch", "3 2/2 2 2/1 1 1"),
  PHANTOM_WINDOW(
      WrongSolutions.PhantomWindow::new,
      2,
      "counts windows that reach past the season's end",
      "3 2/2 2 2/2 1 1"),
  LATEST_AT_END(
      WrongSolutions.LatestAtEnd::new,
      3,
      "takes the latest predecessor in the last window, not the largest share",
      "6 3/5 3 3 3 3 3/4 9 1 1 1 3"),
  RICHEST_AT_END(
      WrongSolutions.RichestAtEnd::new,
      3,
      "takes the richest predecessor in the last window, not the largest share",
      "6 3/5 3 3 3 3 3/2 3 1 1 1 2"),
  LARGEST_SHARE_ONLY(
      WrongSolutions.LargestShareOnly::new,
      3,
      "keeps only the largest share of the last window, which may not be able to wait",
      "7 3/5 3 3 3 3 3 3/2 5 1 1 1 1 5"),
  TWO_PREDECESSORS(
      WrongSolutions.TwoPredecessors::new,
      3,
      "tries only the latest predecessor that can wait and the largest share so far",
      "10 5/8 5 5 5 5 5 5 5 5 5/8 23 11 1 1 1 1 1 1 10"),
  RICHEST_PREDECESSOR(
      WrongSolutions.RichestPredecessor::new,
      3,
      "takes the richest predecessor that can wait, not the latest",
      "5 2/2 2 2 2 2/3 2 1 1 1"),
  ONE_PREDECESSOR(
      WrongSolutions.OnePredecessor::new,
      3,
      "remembers only the latest batch that ran out",
      "6 3/5 3 3 3 3 3/4 9 1 1 1 3"),
  FIRST_OF_THE_DAY(
      WrongSolutions.FirstOfTheDay::new,
      3,
      "keeps the first of the batches that run out together, not the richest",
      "5 2/3 2 2 2 2/2 3 1 1 3"),
  FLOAT_RATES(
      WrongSolutions.FloatRates::new,
      3,
      "compares happiness as floats",
      "5 2/3 2 2 2 2/16777216 16777217 1 1 16777217"),
  NARROW_PRODUCTS(
      WrongSolutions.NarrowProducts::new, 4, "computes joys in 32 bits", "3 3/3 3 3/715827883 1 1"),
  LOOSE_PLAN(
      WrongSolutions.LoosePlan::new,
      4,
      "finds the right joy, but prints the plan of a probe just below it",
      "2 2/2 2/1 3"),
  LOW_CEILING(WrongSolutions.LowCeiling::new, 4, "starts its bisection from too low a bound", ""),
  SHALLOW_STACK(
      WrongSolutions.ShallowStack::new, 3, "remembers only a few thousand predecessors", ""),
  SHORT_WAITS(WrongSolutions.ShortWaits::new, 3, "never waits more than 65,535 days", "");

  private final Supplier<Textbook> specimen;
  private final int section;
  private final String does;

  /** As in an input, with a slash for each line feed; or "" if no small season shows it. */
  private final String example;

  Mistake(Supplier<Textbook> specimen, int section, String does, String example) {
    this.specimen = specimen;
    this.section = section;
    this.does = does;
    this.example = example;
  }

  /** Returns the solution that makes this mistake and no other. */
  public Class<?> solution() {
    return specimen.get().getClass();
  }

  /** Returns the words that follow "a solution that". */
  public String does() {
    return does;
  }

  /** Returns the section of the editorial that sets it right. */
  int section() {
    return section;
  }

  /** Returns the smallest season known to show it, unless that is large. */
  public Optional<Case> example() {
    if (example.isEmpty()) {
      return Optional.empty();
    }
    int[][] lines =
        Stream.of(example.split("/"))
            .map(line -> Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new);
    return Optional.of(new Case(lines[0][1], lines[1], lines[2]));
  }

  /** Returns what its specimen answers. */
  public Answer solve(Case season) {
    return specimen.get().solve(season);
  }

  /** Returns the right solution that each mistake changes. */
  public static Function<Case, Answer> none() {
    return new Textbook()::solve;
  }

  /** Returns the solution that is right but slow. */
  public static Function<Case, Answer> slowness() {
    return new WrongSolutions.EveryPredecessor()::solve;
  }
}
