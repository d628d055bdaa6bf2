package gooseberry.internal.seasons.families;

import static gooseberry.internal.seasons.families.Batch.divideUp;
import static gooseberry.internal.seasons.families.SeasonBuilder.RICHEST;

import gooseberry.internal.problem.Case;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plants a plan in a season, and fills the other days with decoys that leave it the only optimum.
 *
 * <p>Any other plan with that joy would have a last decoy, which is reached from the start and
 * either leads to a planted batch or ends the season. So each decoy is made too poor for one or the
 * other, by as little as 1. Those that are reached tempt a forward sweep, and those that lead on
 * tempt a backward one. A long plan holds thousands of choices, and any wrong one loses the joy.
 */
public final class PlantedPlan {
  /**
   * A purchase whose happiness is yet to be set.
   *
   * @param slack the part of its days that a window could do without: at 0 the batch is just rich
   *     enough for its gaps, and at 0.5 up to twice as rich
   */
  public record Step(int day, int runOut, double slack) {
    /** Returns a purchase for the days [day, runOut) that is just rich enough. */
    public static Step covering(int day, int runOut) {
      return new Step(day, runOut, /* slack= */ 0);
    }

    public Step withSlack(double part) {
      return new Step(day, runOut, part);
    }
  }

  /** More happiness than any batch has, and small enough to double. */
  private static final long UNLIMITED = Long.MAX_VALUE / 4;

  private final SeasonBuilder season;
  private final int lastWindow;
  private final List<Batch> plan = new ArrayList<>();

  /** For each day, the first planted batch that is sold on it or later. */
  private final @Nullable Batch[] nextPurchase;

  private long joy = Long.MAX_VALUE;

  /** Prices the steps, the last of which lasts to the end. The dearest gets {@code richest}. */
  public PlantedPlan(SeasonBuilder season, List<Step> steps, int richest) {
    this.season = season;
    lastWindow = season.days - season.window;
    nextPurchase = new Batch[season.days];
    double[] needed = new double[steps.size()];
    double least = season.window;
    for (int i = 0; i < needed.length; i++) {
      Step step = steps.get(i);
      int gap = step.day - (i == 0 ? 0 : steps.get(i - 1).runOut);
      boolean last = i + 1 == needed.length;
      int overlap = season.window - Math.max(gap, last ? 0 : steps.get(i + 1).day - step.runOut);
      int shared = last ? 0 : Math.max(0, step.runOut - lastWindow);
      needed[i] = Math.max(1, overlap - step.slack * Math.max(0, overlap - shared));
      least = Math.min(least, needed[i]);
    }
    long aim = (long) (least * richest);
    Batch previous = Batch.START;
    for (int i = 0; i < needed.length; i++) {
      Step step = steps.get(i);
      long happiness =
          share(previous) > 0
              ? (long) (toFollow(previous, step.day, aim) / (1 - step.slack))
              : (long) Math.ceil(aim / needed[i]);
      Batch batch = new Batch(step.day, step.runOut, Math.max(1, Math.min(RICHEST, happiness)));
      joy = Math.min(joy, previous.worthWith(batch, season.days, season.window));
      plan.add(batch);
      Arrays.fill(nextPurchase, previous.day() + 1, batch.day() + 1, batch);
      previous = batch;
    }
  }

  /**
   * Returns the season with each step among its decoys. The price leaves room for richer ones.
   *
   * @param decoys those of each step in turn; the last serve for all further steps
   */
  public static Case of(SeasonBuilder season, List<Decoys> decoys, Step... steps) {
    new PlantedPlan(season, List.of(steps), season.dice.between(RICHEST / 5, RICHEST / 4))
        .surround(step -> decoys.get(Math.min(step, decoys.size() - 1)));
    return season.toCase();
  }

  /** Fills the season. A planted batch has rivals from just before its predecessor runs out. */
  public void surround(IntFunction<Decoys> decoysOfStep) {
    Batch[] runningOut = new Batch[season.days];
    runningOut[0] = Batch.START;
    Deque<Batch> waiting = new ArrayDeque<>();
    int lead = Math.max(season.window / 8, Math.min(season.window / 2, 16));
    int step = 0;
    Decoys decoys = decoysOfStep.apply(step);
    for (int day = 0; day < season.days; day++) {
      if (step + 1 < plan.size() && day >= plan.get(step).runOut() - lead) {
        decoys = decoysOfStep.apply(++step);
      }
      if (runningOut[day] != null) {
        offer(runningOut[day], waiting);
      }
      while (!waiting.isEmpty()
          && overlap(waiting.getLast().runOut(), day) < waiting.getLast().daysFor(joy)) {
        waiting.removeLast();
      }
      long reached = waiting.isEmpty() ? UNLIMITED : toFollow(waiting.getLast(), day, joy);
      Batch batch = plan.get(step);
      if (day != batch.day()) {
        if (!decoys.appears(day, batch, season.dice)) {
          continue;
        }
        int runOut = decoys.runOut(day, batch, season);
        long most = Math.max(reached, toLeadOn(runOut)) - 1;
        long least = waiting.isEmpty() ? batch.happiness() : reached;
        long happiness = decoys.happiness(day, runOut, batch, joy, least, most, season);
        batch = new Batch(day, runOut, happiness);
      }
      season.sell(batch);
      int end = batch.runOut();
      if (batch.happiness() >= reached
          && end < season.days
          && (runningOut[end] == null || runningOut[end].happiness() < batch.happiness())) {
        runningOut[end] = batch;
      }
    }
  }

  private void offer(Batch batch, Deque<Batch> waiting) {
    if (waiting.isEmpty() || share(batch) <= 0 || share(batch) > share(waiting.getLast())) {
      waiting.addLast(batch);
    }
  }

  /** Returns the least happiness with which a day's batch can follow another. */
  private long toFollow(Batch previous, int day, long target) {
    return Math.max(
        1,
        share(previous) > 0
            ? divideUp(target - share(previous), season.days - day)
            : divideUp(target, overlap(previous.runOut(), day)));
  }

  /** Returns the least happiness with which a batch leads to a planted one or to the end. */
  private long toLeadOn(int runOut) {
    if (runOut >= season.days) {
      return 0;
    }
    int shared = runOut - lastWindow;
    // Any poor batch can complete the last window.
    long least = shared > 0 ? divideUp(joy - (season.days - runOut), shared) : UNLIMITED;
    Batch next = nextPurchase[runOut];
    if (next != null && overlap(runOut, next.day()) > 0) {
      int overlap = overlap(runOut, next.day());
      long lacking = joy - Math.min(overlap, season.days - next.day()) * next.happiness();
      long toBeFollowed = 0;
      if (lacking > 0) {
        toBeFollowed = shared > 0 ? divideUp(lacking, shared) : UNLIMITED;
      }
      least = Math.min(least, Math.max(toBeFollowed, divideUp(joy, overlap)));
    }
    return least;
  }

  private int overlap(int runOut, int day) {
    return season.window - (day - runOut);
  }

  private long share(Batch batch) {
    return (batch.runOut() - lastWindow) * batch.happiness();
  }
}
