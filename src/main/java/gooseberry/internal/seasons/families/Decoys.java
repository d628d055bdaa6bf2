package gooseberry.internal.seasons.families;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the rivals of one planted batch would like to be. Each takes one of the timings and one of
 * the offers at random, and {@link PlantedPlan} then makes it poor enough to be wrong.
 *
 * @param rarity one day in this many has a rival
 * @param span the days after the planted purchase for which rivals are still sold
 * @param bend for the curves: below 1, no rival beats another by every measure
 */
public record Decoys(List<Timing> timings, List<Offer> offers, int rarity, int span, double bend) {
  /** When a rival runs out, beside the planted batch. */
  public enum Timing {
    SHORTEST,
    PARALLEL,
    NESTED,
    TOGETHER,
    SCATTERED,
    ENDLESS,
    /** A power of two later, so that both fall in one slot of a ring or a narrow index. */
    ALIASED
  }

  /** How rich a rival wants to be. */
  public enum Offer {
    RICHEST,
    LADDER,
    ANY,
    SAME,
    NEARLY_SAME,
    BARELY_REACHED,
    BARELY_MISSED,
    FALLING_BY_RUN_OUT,
    RISING_BY_DAY
  }

  public static final Decoys NONE = new Decoys(List.of(), List.of(), 1, 0, 1);

  /** Rivals on every side of the planted batch, by every measure. */
  public static final Decoys CROWD =
      new Decoys(
          List.of(
              Timing.SCATTERED, Timing.SCATTERED, Timing.NESTED, Timing.PARALLEL, Timing.TOGETHER),
          List.of(
              Offer.RICHEST,
              Offer.ANY,
              Offer.ANY,
              Offer.BARELY_REACHED,
              Offer.BARELY_MISSED,
              Offer.FALLING_BY_RUN_OUT,
              Offer.RISING_BY_DAY),
          1,
          Integer.MAX_VALUE,
          0.5);

  public static Decoys of(Timing timing, Offer offer) {
    return new Decoys(List.of(timing), List.of(offer), 1, Integer.MAX_VALUE, 0.5);
  }

  /** Returns each timing with each offer. */
  public static List<Decoys> everyKind() {
    return Stream.of(Timing.values())
        .flatMap(timing -> Stream.of(Offer.values()).map(offer -> of(timing, offer)))
        .toList();
  }

  static Decoys draw(Dice dice, int window) {
    if (dice.oneIn(3)) {
      return dice.oneIn(4) ? CROWD : NONE;
    }
    List<Timing> timings = List.of(Timing.values());
    List<Offer> offers = List.of(Offer.values());
    return new Decoys(
        dice.oneIn(3) ? List.of(dice.pick(timings), Timing.SCATTERED) : List.of(dice.pick(timings)),
        dice.oneIn(3)
            ? List.of(dice.pick(offers), dice.pick(offers), Offer.RICHEST)
            : List.of(dice.pick(offers)),
        dice.oneIn(4) ? dice.logUniform(1 + window / 4) : 1,
        dice.oneIn(3) ? dice.between(0, window) : Integer.MAX_VALUE,
        dice.between(1, 15) / 10.0);
  }

  public Decoys soldFor(int days) {
    return new Decoys(timings, offers, rarity, days, bend);
  }

  boolean appears(int day, Batch planted, Dice dice) {
    return !timings.isEmpty() && day - planted.day() <= span && dice.oneIn(rarity);
  }

  int runOut(int day, Batch planted, SeasonBuilder season) {
    int earliest = day + season.window;
    int wish =
        switch (season.dice.pick(timings)) {
          case SHORTEST -> earliest;
          case PARALLEL -> planted.runOut() + (day - planted.day());
          case NESTED -> planted.runOut() - (day - planted.day());
          case TOGETHER -> planted.runOut();
          case SCATTERED -> {
            int first = Math.max(earliest, planted.runOut() - season.window / 2);
            yield season.dice.between(
                first, Math.max(first, planted.runOut() + season.window / 2 + 1));
          }
          case ENDLESS -> day + season.days;
          case ALIASED ->
              planted.runOut() + Integer.highestOneBit(season.dice.logUniform(season.days));
        };
    return Math.max(earliest, Math.min(wish, day + season.days));
  }

  /**
   * Returns a rival's happiness.
   *
   * @param reached the least happiness at which it would be reached
   * @param most the greatest at which it is wrong
   */
  long happiness(
      int day, int runOut, Batch planted, long joy, long reached, long most, SeasonBuilder season) {
    long own = planted.happiness();
    long top =
        Math.max(
            1, Math.min(Math.min(most, SeasonBuilder.RICHEST), Math.max(4 * own, 2 * reached)));
    double needed = (double) joy / own;
    int shared = Math.max(0, planted.runOut() - (season.days - season.window));
    long wish =
        switch (season.dice.pick(offers)) {
          case RICHEST -> top;
          // Thousands of joys lie just below the best, and the nearer the day, the nearer the joy.
          case LADDER -> top - Math.abs(day - planted.day());
          case ANY ->
              season.dice.between((int) (reached < top ? reached : (top + 1) / 2), (int) top);
          case SAME -> own;
          case NEARLY_SAME -> own + season.dice.between(-1, 1);
          case BARELY_REACHED -> reached;
          case BARELY_MISSED -> reached - 1;
          // Later ones wait less long, and yet have a larger share of the last window.
          case FALLING_BY_RUN_OUT ->
              curve(own, shared + bend * (needed - shared), runOut - planted.runOut());
          case RISING_BY_DAY ->
              curve(own, bend * Math.min(needed, season.days - planted.day()), planted.day() - day);
        };
    return Math.min(wish, top);
  }

  /** Returns a point of the hyperbola that has {@code own} at 0, and half of it at {@code half}. */
  private static long curve(long own, double half, int distance) {
    return half + distance > 0 ? (long) (own * half / (half + distance)) : Long.MAX_VALUE;
  }
}
