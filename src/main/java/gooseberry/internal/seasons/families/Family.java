package gooseberry.internal.seasons.families;

import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** What {@code generate} prints. The bytes are frozen: add a family, never alter one. */
// The lambdas below hold no state.
@SuppressWarnings("ImmutableEnumChecker")
public enum Family {
  TINY_CASES(
      "many small seasons of every kind: edge cases, and work that is repeated per case",
      10_000,
      MixedSeasons::window,
      MixedSeasons::mixed),
  MIXED(
      "seasons of every kind and of varying length: state left over from the case before",
      200,
      MixedSeasons::window,
      MixedSeasons::mixed),
  TIES(
      "happiness from 1 to 3: ties, and strict against loose comparisons",
      10_000,
      MixedSeasons::window,
      s -> s.lastingUpTo(2).givingBetween(1, 3)),
  MAGNIFIED(
      "small seasons scaled up: shortcuts that hold only for short distances",
      20,
      MixedSeasons::window,
      MixedSeasons::magnified),
  SHORT_BATCHES(
      "batches of m to 2m days: long plans with many choices",
      upTo(30),
      s -> s.lastingUpTo(s.window).givingBetween(1, RICHEST)),
  LONG_BATCHES(
      "batches of m to n days: batches that outlast the season",
      upTo(1000),
      s -> s.lastingUpTo(s.days).givingBetween(1, RICHEST)),
  EQUAL_DURATIONS(
      "every batch lasts m days: the longest plans, and O(n * m) time",
      upTo(100),
      s -> s.givingBetween(1, RICHEST)),
  NEAR_EQUAL(
      "happiness within 1000 of the limit: plans with no gap, and rounding",
      upTo(30),
      s -> s.lastingUpTo(s.window).givingBetween(RICHEST - 1000, RICHEST)),
  FALLING(
      "happiness falls steadily: the end decides",
      upTo(100),
      s -> s.lastingUpTo(s.window).giving(day -> RICHEST + 1 - s.slope(day))),
  RISING(
      "happiness rises steadily: the start decides",
      upTo(100),
      s -> s.lastingUpTo(s.window).giving(s::slope)),
  LOG_UNIFORM(
      "happiness of every magnitude: gaps of every length",
      upTo(100),
      s -> s.lastingUpTo(s.window).giving(day -> s.dice.logUniform(RICHEST))),
  RARE_RICH(
      "one batch in a hundred is rich: waiting against buying",
      upTo(300),
      s ->
          s.lastingUpTo(s.window)
              .giving(day -> s.dice.between(1, s.dice.oneIn(100) ? RICHEST : 1000))),
  RICHEST_DAYS(
      "all happiness at the limit: narrow integers and low search bounds",
      percent(100),
      s -> s.giving(day -> RICHEST)),
  POOREST_DAYS(
      "all happiness 1: high search bounds, and ties everywhere", upTo(1), s -> s.giving(day -> 1)),
  LONG_GAPS(
      "gaps of almost m days: a limit on how long to wait", percent(20), TrapSeasons::longGaps),
  DEEP_STACK(
      "one right predecessor among thousands: the wrong one, or too few kept",
      percent(40),
      TrapSeasons::deepStack),
  LAST_WINDOW(
      "thousands of batches run out in the last window: the end-of-season trap",
      percent(56),
      TrapSeasons::lastWindow),
  DEEP_LAST_WINDOW(
      "the largest share of the last window cannot wait: too few kept at the end",
      percent(52),
      TrapSeasons::deepLastWindow),
  PHOTO_FINISH(
      "two plans whose joys differ by 1: floating point, and a plan from the wrong probe",
      percent(50),
      TrapSeasons::photoFinish),
  SLOW_SEARCH(
      "every probe of a plain bisection is a full sweep: large constant factors",
      percent(12),
      TrapSeasons::slowSearch),
  DECOYS(
      "one right plan among rivals that only just fail: any rule of thumb for choosing",
      2000,
      DecoySeasons::window,
      DecoySeasons::atRandom),
  PATCHWORK(
      "up to six parts, each of its own kind: searches that suit one kind of season",
      PatchworkSeasons::window,
      PatchworkSeasons::sew);

  /** As a window, lets the family choose one for each case. */
  public static final int OWN_WINDOW = 0;

  /** What the family is and what it tests. */
  public final String purpose;

  public final int usualCases;
  private final ToIntBiFunction<Integer, Dice> usualWindow;
  private final Consumer<SeasonBuilder> recipe;

  Family(String purpose, ToIntBiFunction<Integer, Dice> window, Consumer<SeasonBuilder> recipe) {
    this(purpose, 1, window, recipe);
  }

  Family(
      String purpose,
      int usualCases,
      ToIntBiFunction<Integer, Dice> usualWindow,
      Consumer<SeasonBuilder> recipe) {
    this.purpose = purpose;
    this.usualCases = usualCases;
    this.usualWindow = usualWindow;
    this.recipe = recipe;
  }

  /** Returns the name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns endless seasons of {@code days} days each; in {@link #MIXED}, of that many at most.
   *
   * @param window from 1 to {@code days}, or {@link #OWN_WINDOW}
   */
  public Stream<Case> stream(long seed, int days, int window) {
    Dice dice = new Dice(seed + ((long) label().hashCode() << 32));
    return Stream.generate(
        () -> {
          int length = this == MIXED ? dice.between(Math.max(1, window), days) : days;
          int chosen = window == OWN_WINDOW ? usualWindow.applyAsInt(length, dice) : window;
          SeasonBuilder season = new SeasonBuilder(length, chosen, dice);
          recipe.accept(season);
          return season.toCase();
        });
  }

  /** Returns the first seasons of {@link #stream}. */
  public List<Case> generate(long seed, int cases, int days, int window) {
    return stream(seed, days, window).limit(cases).toList();
  }

  private static ToIntBiFunction<Integer, Dice> upTo(int window) {
    return (days, dice) -> Math.min(window, (days + 3) / 4);
  }

  private static ToIntBiFunction<Integer, Dice> percent(int percent) {
    return (days, dice) -> (int) ((days * (long) percent + 99) / 100);
  }
}
