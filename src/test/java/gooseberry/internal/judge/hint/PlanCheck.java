package gooseberry.internal.judge.hint;

import static gooseberry.internal.judge.hint.FactCheck.bought;
import static gooseberry.internal.judge.hint.FactCheck.numbers;
import static gooseberry.internal.judge.hint.FactCheck.shape;

import gooseberry.internal.problem.Case;
import gooseberry.testing.Oracle;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The part of {@link FactCheck} that tells whether a plan does what a hint says that it does. */
final class PlanCheck {
  /** What a plan must do if some words are true of it. */
  private interface Deed {
    boolean isDoneBy(int[] plan, int[] numbers);
  }

  private final Case season;
  private final long printed;
  private final int lastStart;

  PlanCheck(Case season, long printedJoy) {
    this.season = season;
    printed = printedJoy;
    lastStart = season.days - season.window + 1;
  }

  boolean does(int[] plan, String words) {
    String last = "last window \\(days? " + lastStart + "(-" + season.days + ")?\\)";
    String window = "fall short on days? (\\d+)(-\\d+)?";
    String plain = words.replaceAll(last, "last window").replaceAll(window, "fall short from $1");
    int[] numbers = LongStream.of(numbers(plain)).mapToInt(Math::toIntExact).toArray();
    return deed(shape(plain)).isDoneBy(plan, numbers);
  }

  private Deed deed(String shape) {
    int[] gives = season.happiness;
    return switch (shape) {
      case "buys nothing before day #" -> (plan, x) -> plan[0] == x[0] && x[0] > 1;
      case "buys on day #" -> (plan, x) -> bought(plan, x[0]);
      case "buys only on day #" -> (plan, x) -> Arrays.equals(plan, x);
      case "buys on day #, after # day without fruit" -> (plan, x) -> gap(plan, x[0]) == x[1];
      case "buys on day #, after # day without fruit, which is m - #" ->
          (plan, x) -> gap(plan, x[0]) == x[1] && x[1] == season.window - 1;
      case "buys on day #, the very day after the batch of day # is eaten up" ->
          (plan, x) -> follows(plan, x[1], x[0]) && end(x[1]) + 1 == x[0];
      case "buys on day #, and the batch of day # is too poor to wait a day longer" ->
          (plan, x) -> follows(plan, x[1], x[0]) && isTooPoor(gap(plan, x[0]) + 1, x[1]);
      case "opens with the batch of day #, and would fall short from # with one day less of it" ->
          (plan, x) -> plan[0] == x[0] && x[1] == 1 && isTooPoor(x[0], x[0]);
      case "buys the batch of day #, and would fall short from # with one day less of it" ->
          (plan, x) ->
              x[1] == x[0] - gap(plan, x[0])
                  && x[1] <= lastStart
                  && isTooPoor(x[0] - x[1] + 1, x[0]);
      case "has two batches in the last window, those of day # and #" ->
          (plan, x) -> follows(plan, x[0], x[1]) && end(x[0]) >= lastStart;
      case "has # day without fruit inside the last window, before it buys on day #" ->
          (plan, x) -> gap(plan, x[1]) == x[0] && x[1] - x[0] >= lastStart;
      case "has the batch of day # on just the first day of the last window" ->
          (plan, x) -> bought(plan, x[0]) && end(x[0]) == lastStart;
      case "buys on day #, and has no earlier fruit in the last window" ->
          (plan, x) ->
              bought(plan, x[0]) && x[0] - gap(plan, x[0]) <= lastStart && x[0] >= lastStart;
      case "buys on day #, after the last window has begun" ->
          (plan, x) -> bought(plan, x[0]) && x[0] > lastStart;
      case "buys on day #, the season's last" ->
          (plan, x) -> bought(plan, x[0]) && x[0] == season.days;
      case "buys on day # a batch that ends exactly with the season" ->
          (plan, x) -> bought(plan, x[0]) && end(x[0]) == season.days;
      case "buys on day # a batch that would outlast the season" ->
          (plan, x) -> bought(plan, x[0]) && end(x[0]) > season.days;
      case "gets the greatest b on every day" ->
          (plan, x) ->
              Oracle.joy(season, plan)
                  == (long) season.window * IntStream.of(gives).max().orElseThrow();
      default -> choice(shape);
    };
  }

  private Deed choice(String shape) {
    int[] gives = season.happiness;
    String though = shape.replace("buys on day # and next on day #, though ", "");
    Deed rival =
        switch (though) {
          case "the batch of day # ends later" -> (plan, x) -> end(x[2]) > end(x[0]);
          case "the batch of day # ends later: that one is too poor to make up for the gap after it" ->
              (plan, x) -> end(x[2]) > end(x[0]) && isTooPoor(x[1] - end(x[2]) - 1, x[2]);
          case "the batch of day # ends earlier" -> (plan, x) -> end(x[2]) < end(x[0]);
          case "the batch of day # is no poorer" -> (plan, x) -> gives[x[2] - 1] >= gives[x[0] - 1];
          case "the batch of day # is sold later" -> (plan, x) -> x[2] > x[0];
          default -> (plan, x) -> false;
        };
    return switch (shape) {
      case "takes the batch of day #, not the poorer one of day # that ends on the same day" ->
          (plan, x) ->
              bought(plan, x[0]) && end(x[0]) == end(x[1]) && gives[x[1] - 1] < gives[x[0] - 1];
      case "passes over day #, and buys on day #" ->
          (plan, x) -> x[0] < x[1] && gap(plan, x[1]) >= x[1] - x[0];
      case "buys on day #, and does not wait for day #" ->
          (plan, x) -> bought(plan, x[0]) && x[1] > x[0];
      case "buys on day #, though the batch of day # is richer or ends later" ->
          (plan, x) ->
              bought(plan, x[0]) && (gives[x[1] - 1] > gives[x[0] - 1] || end(x[1]) > end(x[0]));
      default ->
          (plan, x) -> follows(plan, x[0], x[1]) && end(x[2]) < x[1] && rival.isDoneBy(plan, x);
    };
  }

  private boolean isTooPoor(int daysWithout, int batch) {
    return (long) (season.window - daysWithout) * season.happiness[batch - 1]
        <= Math.max(0, printed);
  }

  /** Returns the days without fruit before a purchase, or -1 if there is no such purchase. */
  private int gap(int[] plan, int day) {
    int eatenUntil = IntStream.of(plan).filter(d -> d < day).map(this::end).max().orElse(0);
    return bought(plan, day) ? day - eatenUntil - 1 : -1;
  }

  private boolean follows(int[] plan, int before, int day) {
    return bought(plan, before) && gap(plan, day) == day - end(before) - 1 && day > end(before);
  }

  int end(int batch) {
    return batch + season.duration[batch - 1] - 1;
  }
}
