package gooseberry.internal.judge;

import gooseberry.internal.generate.Family;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Looks for the simplest legal input on which a solution fails with the same verdict.
 *
 * <p>Starting a program costs far more than a small case, so candidates are tried thousands to a
 * run, and only the one that fails is run again alone. The result has always been run as shown.
 */
public final class Shrinker {
  /** Values that must stay close to each other can creep down for ever, to no one's gain. */
  private static final int PATIENCE = 100;

  /** The most candidates of one kind to try, when each needs a run of its own. */
  private static final int LONE_RUNS = 64;

  private final Solution solution;
  private final Duration timeLimit;
  private final long deadline;
  private Trial best;

  /** The steps taken since the input last lost a day. */
  private int idleSteps;

  private Shrinker(Solution solution, Trial failure, Duration timeLimit, Duration budget) {
    this.solution = solution;
    this.timeLimit = timeLimit;
    deadline = System.nanoTime() + budget.toNanos();
    best = failure;
  }

  /** Returns the simplest failure found within the budget, which may be the given one. */
  public static Trial shrink(Solution solution, Trial failure, Duration timeLimit, Duration budget)
      throws IOException, InterruptedException {
    Shrinker shrinker = new Shrinker(solution, failure, timeLimit, budget);
    shrinker.dropCases();
    if (shrinker.best.input().size() > 1) {
      shrinker.redrawCases();
    }
    for (boolean progress = true; progress; ) {
      progress = false;
      for (int index = 0; index < shrinker.best.input().size() && shrinker.mayGoOn(); index++) {
        for (Function<Case, List<Supplier<Case>>> reduction : Reductions.ALL) {
          while (shrinker.mayGoOn() && shrinker.reduce(index, reduction)) {
            progress = true;
          }
        }
      }
    }
    return shrinker.best;
  }

  /** Keeps the one case that fails, or else the few that fail together. */
  private void dropCases() throws IOException, InterruptedException {
    List<Case> input = best.input();
    int blamed = best.result().caseNumber();
    if (blamed > 0 && input.size() > 1 && !adopt(input.subList(blamed - 1, blamed))) {
      adopt(input.subList(0, blamed));
    }
    for (int length = (best.input().size() + 1) / 2; mayGoOn(); length = (length + 1) / 2) {
      for (int from = 0; from < best.input().size() && mayGoOn(); ) {
        List<Case> rest = new ArrayList<>(best.input());
        rest.subList(from, Math.min(rest.size(), from + length)).clear();
        if (rest.isEmpty() || !adopt(rest)) {
          from += length;
        }
      }
      if (length == 1) {
        return;
      }
    }
  }

  /**
   * Looks for cases that fail together among very short ones, which beats cutting long ones down.
   */
  private void redrawCases() throws IOException, InterruptedException {
    Trial previous = best;
    for (int days = 1; days <= Reductions.DRAWN_DAYS; days++) {
      if (adopt(Family.MIXED.generate(days, Limits.CONTEST_CASES, days, Family.OWN_WINDOW))) {
        dropCases();
        best = days(best.input()) < days(previous.input()) ? best : previous;
        return;
      }
    }
  }

  /** Replaces one case by the first of its candidates that still fails, if any does. */
  private boolean reduce(int index, Function<Case, List<Supplier<Case>>> reduction)
      throws IOException, InterruptedException {
    List<Supplier<Case>> candidates = reduction.apply(best.input().get(index));
    return best.input().size() == 1
        ? reduceOnlyCase(candidates)
        : reduceAmongOthers(index, candidates);
  }

  /** Tries as many candidates in each run as one input may hold. */
  private boolean reduceOnlyCase(List<Supplier<Case>> candidates)
      throws IOException, InterruptedException {
    Case season = best.input().get(0);
    List<Case> pack = new ArrayList<>();
    int days = 0;
    for (int i = 0; i < candidates.size() && mayGoOn(); i++) {
      Case candidate = candidates.get(i).get();
      if (Reductions.SIMPLICITY.compare(candidate, season) >= 0) {
        continue;
      }
      if (pack.size() == Limits.CONTEST_CASES || days + candidate.days > Limits.CONTEST_DAYS) {
        if (adoptOneOf(pack)) {
          return true;
        }
        pack.clear();
        days = 0;
      }
      pack.add(candidate);
      days += candidate.days;
    }
    return adoptOneOf(pack);
  }

  /** The failure needs the other cases too, so candidates cannot share a run. */
  private boolean reduceAmongOthers(int index, List<Supplier<Case>> candidates)
      throws IOException, InterruptedException {
    Case season = best.input().get(index);
    List<Case> changed = new ArrayList<>(best.input());
    for (int i = 0; i < Math.min(candidates.size(), LONE_RUNS) && mayGoOn(); i++) {
      Case candidate = candidates.get(i).get();
      changed.set(index, candidate);
      if (Reductions.SIMPLICITY.compare(candidate, season) < 0 && adopt(changed)) {
        return true;
      }
    }
    return false;
  }

  /** Adopts the first candidate that fails alone. A crash names no case, so it takes halving. */
  private boolean adoptOneOf(List<Case> candidates) throws IOException, InterruptedException {
    if (candidates.size() <= 1) {
      return !candidates.isEmpty() && adopt(candidates);
    }
    if (!mayGoOn()) {
      return false;
    }
    Result result = attempt(candidates).result();
    if (result.outcome() == Outcome.ACCEPTED) {
      return false;
    }
    int blamed = result.caseNumber();
    int split = blamed > 0 ? blamed : candidates.size() / 2;
    return adoptOneOf(candidates.subList(blamed > 0 ? blamed - 1 : 0, split))
        || adoptOneOf(candidates.subList(split, candidates.size()));
  }

  private boolean adopt(List<Case> input) throws IOException, InterruptedException {
    if (!mayGoOn()) {
      return false;
    }
    Trial trial = attempt(input);
    boolean fails = trial.result().outcome() == best.result().outcome();
    if (fails) {
      idleSteps = days(input) < days(best.input()) ? 0 : idleSteps + 1;
      best = trial;
    }
    return fails;
  }

  private Trial attempt(List<Case> input) throws IOException, InterruptedException {
    long limit = Math.min(timeLimit.toNanos(), Math.max(1, deadline - System.nanoTime()));
    return solution.attempt(List.copyOf(input), Duration.ofNanos(limit));
  }

  private boolean mayGoOn() {
    return idleSteps < PATIENCE && System.nanoTime() - deadline < 0;
  }

  private static int days(List<Case> input) {
    return input.stream().mapToInt(season -> season.days).sum();
  }
}
