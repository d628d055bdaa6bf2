package gooseberry.internal.judge.hint;

import static gooseberry.internal.judge.hint.Topic.NUMBERS;

import gooseberry.internal.problem.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** A measure of seasons, and from what value of it on a solution has been seen to fail. */
final class Size {
  /** A mistake of logic shows on numbers far below this. */
  private static final int LARGE_NUMBER = 1 << 15;

  /** A size is about a round number if they differ by less than this part of it. */
  private static final double NEAR = 0.005;

  private final String words;
  private final Topic topic;
  private final ToLongFunction<SeenAnswer> measure;
  private final List<Long> passes = new ArrayList<>();
  private long least = Long.MAX_VALUE;

  private Size(String words, Topic topic, ToLongFunction<SeenAnswer> measure) {
    this.words = words;
    this.topic = topic;
    this.measure = measure;
  }

  static List<Size> all() {
    return List.of(
        new Size("the best joy", NUMBERS, SeenAnswer::best),
        // This one finds the exact place of a ceiling on the printed joy.
        new Size("the best joy", NUMBERS, seen -> Math.min(seen.best(), seen.given().joy + 1)),
        new Size("m * max b", NUMBERS, seen -> greatestJoy(seen.season())),
        new Size("n", Topic.ROOM, seen -> seen.season().days),
        new Size("m", Topic.ROOM, seen -> seen.season().window));
  }

  static long greatestJoy(Case season) {
    return (long) season.window * Arrays.stream(season.happiness).max().orElseThrow();
  }

  /**
   * Returns a hint, if all failures are large. It takes the measure that starts at a round number,
   * or else the one that leaves the most right answers below it.
   */
  static Optional<String> hint(List<Size> sizes, boolean crashes) {
    boolean isLong = sizes.stream().anyMatch(size -> size.topic != NUMBERS && size.isLarge());
    return sizes.stream()
        .filter(Size::isLarge)
        // A long season is seldom shrunk so far that its numbers are small.
        .filter(size -> size.topic != NUMBERS || !isLong || size.round().isPresent())
        .max(
            Comparator.comparing((Size size) -> size.round().isPresent())
                .thenComparingLong(Size::below))
        .map(
            size -> size.hint(crashes ? "a season by itself crashes you" : "your answer is wrong"));
  }

  private String hint(String failure) {
    String limit = round().orElse("past 2^" + (63 - Long.numberOfLeadingZeros(least)));
    String facts =
        String.format(Locale.ROOT, "%s is %,d or more, which is %s", words, least, limit);
    String rest = String.format(Locale.ROOT, "You are right on %,d seasons below that", below());
    return topic.after(failure + " only where " + facts + ". " + rest);
  }

  void note(SeenAnswer seen, boolean fails) {
    if (fails) {
      least = Math.min(least, measure.applyAsLong(seen));
    } else {
      passes.add(measure.applyAsLong(seen));
    }
  }

  private boolean isLarge() {
    return least > (topic == NUMBERS ? LARGE_NUMBER : Evidence.SMALL_DAYS)
        && least < Long.MAX_VALUE;
  }

  private long below() {
    return passes.stream().filter(size -> size < least).count();
  }

  /** Returns the words for the power of 2 or 10 that the failures start near. */
  private Optional<String> round() {
    for (int base : new int[] {2, 10}) {
      int exponent = (int) Math.round(Math.log((double) least) / Math.log(base));
      if (Math.abs(least / Math.pow(base, exponent) - 1) < NEAR) {
        return Optional.of("about " + base + "^" + exponent);
      }
    }
    return Optional.empty();
  }
}
