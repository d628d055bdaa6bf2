package gooseberry.internal.judge.hint;

import static gooseberry.internal.judge.hint.Guess.EARLIER_BATCH;
import static gooseberry.internal.judge.hint.Guess.END;
import static gooseberry.internal.judge.hint.Guess.GAPS;
import static gooseberry.internal.judge.hint.Guess.LAST_CHOICE;
import static gooseberry.internal.judge.hint.Guess.LAST_WINDOW;
import static gooseberry.internal.judge.hint.Guess.LAST_WINDOW_START;
import static gooseberry.internal.judge.hint.Guess.NEXT_BATCH;
import static gooseberry.internal.judge.hint.Guess.NEXT_DAY;
import static gooseberry.internal.judge.hint.Guess.SAME_END;
import static gooseberry.internal.judge.hint.Guess.START;
import static gooseberry.internal.judge.hint.Guess.UPPER_BOUND;
import static gooseberry.internal.judge.hint.Guess.WAITING;
import static gooseberry.internal.judge.hint.Guess.WINDOW;

import gooseberry.internal.check.Window;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Batch;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * A kind of {@link Step} (two purchases in a row) that a season may ask of every good plan. A
 * solution that never takes such a step prints too low a joy there.
 *
 * @param words what a plan with such a step does; see {@link #describe} for the names in braces
 * @param witness tests a step: empty if it is not of this kind, and else the batch that the words
 *     call {rival}, which a solution may wrongly prefer. Without a rival, any batch is given.
 */
record Need(Guess guess, String words, BiFunction<GoodPlans, Step, Optional<Batch>> witness) {
  private static final String PAST_A_LATER_END =
      "buys on day {from} and next on day {to}, though the batch of day {rival} ends later";

  private static final String NO_DAY_TO_SPARE =
      "and would fall short on {window} with one day less of it";

  /**
   * All the needs. Of two that fit the failures equally well, the one listed first is named. Some
   * are narrower forms of the one before, and share its words: a narrow need explains more.
   */
  static final List<Need> ALL =
      List.of(
          step(START, "buys nothing before day {to}", step -> step.isFirst() && step.gap() > 0),
          step(START, "buys on day 1", step -> step.to().day() == 0),
          step(END, "buys only on day {to}", step -> step.isFirst() && step.daysPastTheEnd() >= 0),
          step(GAPS, "buys on day {to}, after {gap} without fruit", step -> step.gap() > 0),
          step(
              GAPS,
              "buys on day {to}, after {gap} without fruit",
              step -> !step.isFirst() && step.gap() > 0),
          step(
              NEXT_DAY,
              "buys on day {to}, the very day after the batch of day {from} is eaten up",
              step -> !step.isFirst() && step.gap() == 0),
          step(
              GAPS,
              "buys on day {to}, after {gap} without fruit, which is m - 1",
              step -> step.gap() == step.season().window - 1),
          step(
              WAITING,
              "buys on day {to}, and the batch of day {from} is too poor to wait a day longer",
              step -> !step.isFirst() && step.afterWaiting(step.gap() + 1) < step.joy()),
          step(
              START,
              "opens with the batch of day {to}, " + NO_DAY_TO_SPARE,
              step -> step.isFirst() && step.hasNoDayToSpare()),
          step(WINDOW, "buys the batch of day {to}, " + NO_DAY_TO_SPARE, Step::hasNoDayToSpare),
          step(
              LAST_WINDOW,
              "has two batches in the last window ({last}), those of days {from} and {to}",
              step -> step.daysInLastWindow() > 0),
          step(
              LAST_WINDOW,
              "has {gap} without fruit inside the last window ({last}), before it buys on day {to}",
              step -> step.daysInLastWindow() > 0 && step.gap() > 0),
          step(
              LAST_WINDOW_START,
              "has the batch of day {from} on just the first day of the last window ({last})",
              step -> step.daysInLastWindow() == 1),
          step(
              LAST_WINDOW_START,
              "buys on day {to}, and has no earlier fruit in the last window ({last})",
              step -> step.from().runOut() == step.lastWindowStart()),
          step(
              END,
              "buys on day {to}, after the last window ({last}) has begun",
              step -> step.to().day() > step.lastWindowStart()),
          step(
              END,
              "buys on day {to}, the season's last",
              step -> step.to().day() == step.season().days - 1),
          step(
              END,
              "buys on day {to} a batch that ends exactly with the season",
              step -> step.daysPastTheEnd() == 0),
          step(
              END,
              "buys on day {to} a batch that would outlast the season",
              step -> step.daysPastTheEnd() > 0),
          step(
              UPPER_BOUND,
              "gets the greatest b on every day",
              step -> step.joy() == SizeProbe.greatestJoy(step.season())),
          earlier(EARLIER_BATCH, PAST_A_LATER_END, (step, rival) -> rival.gap() < step.gap()),
          earlier(
              LAST_CHOICE,
              PAST_A_LATER_END,
              (step, rival) ->
                  rival.gap() < step.gap() && rival.canWait() && step.daysInLastWindow() > 0),
          earlier(
              EARLIER_BATCH,
              PAST_A_LATER_END + ": that one is too poor to make up for the gap after it",
              (step, rival) -> rival.gap() < step.gap() && !rival.canWait()),
          earlier(
              EARLIER_BATCH,
              "buys on day {from} and next on day {to}, though the batch of day {rival} ends earlier",
              (step, rival) -> rival.gap() > step.gap() && rival.canWait()),
          earlier(
              EARLIER_BATCH,
              "buys on day {from} and next on day {to}, though the batch of day {rival} is no poorer",
              (step, rival) -> rival.gap() > step.gap() && isNoPoorer(rival.from(), step.from())),
          earlier(
              EARLIER_BATCH,
              "buys on day {from} and next on day {to}, though the batch of day {rival} is sold later",
              (step, rival) -> rival.from().day() > step.from().day()),
          earlier(
              SAME_END,
              "takes the batch of day {from}, not the poorer one of day {rival} that ends on the same day",
              (step, rival) -> rival.gap() == step.gap() && !isNoPoorer(rival.from(), step.from())),
          next(
              "passes over day {rival}, and buys on day {to}",
              (step, rival) -> rival.gap() < step.gap()),
          next(
              "buys on day {to}, and does not wait for day {rival}",
              (step, rival) -> rival.gap() > step.gap()),
          next(
              "buys on day {to}, though the batch of day {rival} is richer or ends later",
              (step, rival) ->
                  !isNoPoorer(step.to(), rival.to()) || rival.to().runOut() > step.to().runOut()));

  /** Returns whether every plan of the joy that has fruit on the last day takes such a step. */
  boolean isAskedBy(GoodPlans plans) {
    return plans.allLastingHave(step -> isMetBy(plans, step));
  }

  boolean isMetBy(GoodPlans plans, Step step) {
    return witness.apply(plans, step).isPresent();
  }

  /** Returns the words for a step of this kind, with its days. */
  String describe(GoodPlans plans, Step step) {
    Case season = step.season();
    Batch rival = witness.apply(plans, step).orElseThrow();
    return words
        .replace("{from}", Integer.toString(step.from().day() + 1))
        .replace("{to}", Integer.toString(step.to().day() + 1))
        .replace("{rival}", Integer.toString(rival.day() + 1))
        .replace("{gap}", Hints.count(step.gap(), "day"))
        .replace(
            "{window}", Window.span(step.from().runOut() + 1, step.from().runOut() + season.window))
        .replace("{last}", Window.span(season.days - season.window + 1, season.days));
  }

  /** Returns a need that a step meets by itself. */
  private static Need step(Guess guess, String words, Predicate<Step> kind) {
    return new Need(guess, words, (plans, step) -> Optional.of(step).filter(kind).map(Step::to));
  }

  /** Returns a need to come from one batch, where a rival of some kind could be preferred. */
  private static Need earlier(Guess guess, String words, BiPredicate<Step, Step> kind) {
    return new Need(
        guess,
        words,
        (plans, step) ->
            step.isFirst()
                ? Optional.empty()
                : firstRival(step, plans.fromOthers(step), kind).map(Step::from));
  }

  /** Returns a need to go on to one batch, where a rival of some kind could be preferred. */
  private static Need next(String words, BiPredicate<Step, Step> kind) {
    return new Need(
        NEXT_BATCH,
        words,
        (plans, step) -> firstRival(step, plans.toOthers(step), kind).map(Step::to));
  }

  private static Optional<Step> firstRival(
      Step step, List<Step> rivals, BiPredicate<Step, Step> kind) {
    return rivals.stream().filter(rival -> kind.test(step, rival)).findFirst();
  }

  private static boolean isNoPoorer(Batch batch, Batch other) {
    return batch.happiness() >= other.happiness();
  }
}
