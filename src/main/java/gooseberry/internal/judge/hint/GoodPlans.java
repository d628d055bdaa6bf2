package gooseberry.internal.judge.hint;

import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The plans of a season that have at least some joy. A plan has it exactly when each of its steps
 * works, so a question about all of them takes O(n²) time.
 */
final class GoodPlans {
  private final Case season;
  private final long joy;

  /** At [day], counted from 0: the batch on sale. */
  private final List<Batch> batches = new ArrayList<>();

  /** The start, and the batches that working steps lead to from it. */
  private final List<Batch> reached;

  GoodPlans(Case season, long joy) {
    this.season = season;
    this.joy = joy;
    for (int day = 0; day < season.days; day++) {
      batches.add(new Batch(day, season.runOut(day), season.happiness[day]));
    }
    reached = reachedFrom(Batch.START, step -> true);
  }

  /** Returns the steps of a plan, whose days count from 1. */
  List<Step> stepsOf(int[] purchases) {
    List<Step> steps = new ArrayList<>();
    Batch from = Batch.START;
    for (int day : purchases) {
      Batch to = batches.get(day - 1);
      steps.add(new Step(season, joy, from, to));
      from = to;
    }
    return steps;
  }

  /** Returns whether each plan with fruit on the last day has a step of some kind. */
  boolean allLastingHave(Predicate<Step> kind) {
    return reachedFrom(Batch.START, kind.negate()).stream().noneMatch(this::lastsToTheEnd);
  }

  /** Returns whether every plan has this very step, even one that ends without fruit. */
  boolean allHave(Step step) {
    Batch end = new Batch(season.days, season.days, Integer.MAX_VALUE);
    return reachedFrom(Batch.START, other -> !other.equals(step)).stream()
        .noneMatch(last -> lastsToTheEnd(last) || step.comingFrom(last).goingTo(end).works());
  }

  /** Returns the steps from a purchase that keep the joy within reach. */
  List<Step> waysOn(Batch from) {
    return batches.stream()
        .map(to -> new Step(season, joy, from, to))
        .filter(this::keepsTheJoy)
        .toList();
  }

  /** Returns whether a step works, and some plan goes on from it with the joy. */
  boolean keepsTheJoy(Step step) {
    return step.works()
        && reachedFrom(step.to(), any -> true).stream().anyMatch(this::lastsToTheEnd);
  }

  /**
   * Returns the steps to the same batch from others that were reached, and end up to m days before.
   */
  List<Step> fromOthers(Step step) {
    return reached.stream()
        .filter(other -> !other.equals(step.from()) && !other.equals(Batch.START))
        .map(step::comingFrom)
        .filter(rival -> rival.gap() >= 0 && rival.gap() <= season.window)
        .toList();
  }

  /** Returns the working steps from the same batch to others. */
  List<Step> toOthers(Step step) {
    return batches.stream()
        .filter(other -> !other.equals(step.to()))
        .map(step::goingTo)
        .filter(Step::works)
        .toList();
  }

  private List<Batch> reachedFrom(Batch first, Predicate<Step> allowed) {
    List<Batch> found = new ArrayList<>(List.of(first));
    for (Batch to : batches.subList(first.runOut(), season.days)) {
      for (Batch from : found) {
        Step step = new Step(season, joy, from, to);
        if (step.works() && allowed.test(step)) {
          found.add(to);
          break;
        }
      }
    }
    return found;
  }

  private boolean lastsToTheEnd(Batch batch) {
    return batch.runOut() == season.days;
  }
}
