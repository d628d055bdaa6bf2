package gooseberry.internal.mistakes;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The known ways to be wrong: what each does, where the editorial sets it right, and an input. */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
public enum Mistake {
  NO_GAPS(NoGaps::new, Section.PAIRS, "never leaves a gap", "2 2/2 2/1 3"),
  FIRST_FIT(
      FirstFit::new,
      Section.SWEEP,
      "buys the first batch that is rich enough, and never looks back",
      "3 2/2 2 2/2 4 1"),
  STARTS_ON_DAY_ONE(
      StartsOnDayOne::new, Section.PAIRS, "always buys on the first day", "2 2/2 2/1 3"),
  FREE_START(
      FreeStart::new, Section.PAIRS, "ignores the gap before the first purchase", "2 2/2 2/1 2"),
  NO_LATE_PURCHASE(
      NoLatePurchase::new,
      Section.END,
      "buys nothing once the last window has begun",
      "2 2/2 2/1 3"),
  FREE_END(FreeEnd::new, Section.END, "ignores the gap after the last batch", "3 2/2 2 2/1 1 1"),
  PHANTOM_WINDOW(
      PhantomWindow::new,
      Section.END,
      "counts windows that reach past the season's end",
      "3 2/2 2 2/2 1 1"),
  LATEST_AT_END(
      LatestAtEnd::new,
      Section.SWEEP,
      "takes the latest predecessor in the last window, not the largest share",
      "6 3/5 3 3 3 3 3/4 9 1 1 1 3"),
  RICHEST_AT_END(
      RichestAtEnd::new,
      Section.SWEEP,
      "takes the richest predecessor in the last window, not the largest share",
      "6 3/5 3 3 3 3 3/2 3 1 1 1 2"),
  LARGEST_SHARE_ONLY(
      LargestShareOnly::new,
      Section.SWEEP,
      "keeps only the largest share of the last window, which may not be able to wait",
      "7 3/5 3 3 3 3 3 3/2 5 1 1 1 1 5"),
  TWO_PREDECESSORS(
      TwoPredecessors::new,
      Section.SWEEP,
      "tries only the latest predecessor that can wait and the largest share so far",
      "10 5/8 5 5 5 5 5 5 5 5 5/8 23 11 1 1 1 1 1 1 10"),
  RICHEST_PREDECESSOR(
      RichestPredecessor::new,
      Section.SWEEP,
      "takes the richest predecessor that can wait, not the latest",
      "5 2/2 2 2 2 2/3 2 1 1 1"),
  ONE_PREDECESSOR(
      OnePredecessor::new,
      Section.SWEEP,
      "remembers only the latest batch that ran out",
      "6 3/5 3 3 3 3 3/4 9 1 1 1 3"),
  FIRST_OF_THE_DAY(
      FirstOfTheDay::new,
      Section.SWEEP,
      "keeps the first of the batches that run out together, not the richest",
      "5 2/3 2 2 2 2/2 3 1 1 3"),
  FLOAT_RATES(
      FloatRates::new,
      Section.SWEEP,
      "compares happiness as floats",
      "5 2/3 2 2 2 2/16777216 16777217 1 1 16777217"),
  NARROW_PRODUCTS(
      NarrowProducts::new,
      Section.BISECTION,
      "computes joys in 32 bits",
      "3 3/3 3 3/715827883 1 1"),
  LOOSE_PLAN(
      LoosePlan::new,
      Section.BISECTION,
      "finds the right joy, but prints the plan of a probe just below it",
      "2 2/2 2/1 3"),
  LOW_CEILING(LowCeiling::new, Section.BISECTION, "starts its bisection from too low a bound", ""),
  SHALLOW_STACK(ShallowStack::new, Section.SWEEP, "remembers only a few thousand predecessors", ""),
  SHORT_WAITS(ShortWaits::new, Section.SWEEP, "never waits more than 65,535 days", "");

  private final Supplier<Textbook> specimen;
  private final Section section;
  private final String does;

  /** As in an input, with a slash for each line feed; or "" if no small season shows it. */
  private final String example;

  Mistake(Supplier<Textbook> specimen, Section section, String does, String example) {
    this.specimen = specimen;
    this.section = section;
    this.does = does;
    this.example = example;
  }

  /** Returns the solution that makes this mistake and no other. */
  public Class<?> specimen() {
    return specimen.get().getClass();
  }

  /** Returns the words that follow "a solution that". */
  public String does() {
    return does;
  }

  /** Returns the anchor of the section of the editorial that sets it right. */
  public String anchor() {
    return section.anchor;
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

  /**
   * Returns whether a bisection over this mistake's sweep can end at a joy: the sweep succeeds
   * there and fails just above. A wrong sweep need not be monotone, so there may be several such
   * joys, and the bounds decide between them. A bisection may take 0 or 1 on trust.
   *
   * @param endsEarly whether the sweep lets a plan end in a gap, which can make up for a mistake
   */
  public boolean canGive(Case season, long joy, boolean endsEarly) {
    Textbook sweep = specimen.get();
    sweep.endsEarly = endsEarly;
    sweep.load(season);
    return (joy <= 1 || sweep.probe(joy) != Textbook.NONE)
        && sweep.probe(Math.max(0, joy) + 1) == Textbook.NONE;
  }

  private enum Section {
    PAIRS("1-a-window-meets-at-most-two-batches"),
    END("2-the-end-of-season-trap"),
    SWEEP("3-one-sweep-decides-a-joy"),
    BISECTION("4-bisection-and-the-plan");

    private final String anchor;

    Section(String anchor) {
      this.anchor = anchor;
    }
  }
}
