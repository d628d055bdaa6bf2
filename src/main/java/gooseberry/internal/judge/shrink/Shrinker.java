package gooseberry.internal.judge.shrink;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Looks for the simplest legal input on which a solution fails with the same verdict, by a seeded
 * random search from a {@link Population} of failures.
 *
 * <p>Starting a program costs far more than a small case, so candidates are tried thousands to a
 * run. The answers show which are wrong; a crash takes halving. A candidate may fail only because
 * of its neighbours, so it is run again alone: the result has always been run as shown.
 */
public final class Shrinker {
  /** The simplest season there is. */
  public static final Case LEAST_SEASON = new Case(1, new int[] {1}, new int[] {1});

  /** How much longer than twice the quickest run a run may take before it counts as slow. */
  private static final Duration LEEWAY = Duration.ofMillis(250);

  /** The draws that take as long as a millisecond of a run. Drawing and running get equal time. */
  private static final int DRAWS_PER_MILLI = 50;

  /** The draws that take as long as the quickest program's start. A round makes twice as many. */
  private static final int DRAWS_PER_START = 500;

  /** The most candidates of a round that get a run of their own. */
  private static final int LONE_RUNS = 8;

  /**
   * The search ends after so many draws in vain, times (days + 1)^2: a short input has few
   * neighbours.
   */
  private static final int PATIENCE = 1500;

  /** But never after more than these, which are about a second's work. */
  private static final int MOST_PATIENCE = 80_000;

  private final Solution solution;
  private final Duration timeLimit;
  private final long deadline;
  private final Population population = new Population();
  private GradedRun failure;
  private RankedInput best;

  /** The days to fill with candidates in the next run. It doubles while runs go well. */
  private int room = 2 * DRAWS_PER_START;

  /** The times of the runs that came to an end by themselves. */
  private Duration quickest;

  private Duration slowest;

  /** The draws since the best last improved. A run counts as the draws that would take as long. */
  private long inVain;

  /** Starts from a failure, and from now on has so much time. */
  public Shrinker(Solution solution, GradedRun failure, Duration timeLimit, Duration budget) {
    this.solution = solution;
    this.failure = failure;
    this.timeLimit = timeLimit;
    best = RankedInput.of(failure.input.cases);
    quickest = failure.execution.time();
    slowest = quickest;
    deadline = System.nanoTime() + budget.toNanos();
  }

  /** Searches until the time or the hope of finding a simpler failure runs out. */
  public void shrink() throws IOException, InterruptedException {
    // Many a crash needs no particular input, and halving would take dozens of runs to show it.
    RankedInput least = RankedInput.of(List.of(LEAST_SEASON));
    if (!crashes() || !fails(least)) {
      isolate();
    }
    while (hasTime() && hasHope()) {
      RankedInput before = best;
      round();
      if (!best.equals(before) && best.cases().size() == 1 && best.days() > Population.SHORT) {
        truncate(best.cases().get(0));
      }
    }
  }

  /** Returns the simplest failure so far, which may be the given one. */
  public GradedRun simplest() {
    return failure;
  }

  /** Returns a few hundred other short seasons that were answered wrong on the way. */
  public List<Case> otherFailures() {
    return population.seasons();
  }

  /** Finds a case that fails alone, or else one that fails after the few cases before it. */
  private void isolate() throws IOException, InterruptedException {
    List<Case> input = failure.input.cases;
    int blamed = failure.rejection().map(fault -> fault.index() + 1).orElse(0);
    sift(input.stream().map(season -> RankedInput.of(List.of(season))).toList(), failure);
    for (int count = 1; count < 2 * blamed && count < best.cases().size(); count *= 2) {
      fails(RankedInput.of(input.subList(Math.max(0, blamed - count), blamed)));
    }
  }

  /** Bisects for the shortest start of a long season that fails, if its last day can go. */
  private void truncate(Case season) throws IOException, InterruptedException {
    int passing = 0;
    int days = season.days - 1;
    while (days > passing) {
      Case start =
          Edits.legal(days, season.window, i -> season.duration[i], i -> season.happiness[i]);
      if (!fails(RankedInput.of(List.of(start)))) {
        passing = days;
      }
      days = (passing + best.days()) / 2;
    }
  }

  /**
   * Draws as many candidates as there is room for, runs them as one input, and sifts the result.
   */
  private void round() throws IOException, InterruptedException {
    List<RankedInput> pack = drawPack();
    if (pack.isEmpty()) {
      return;
    }
    GradedRun run = attempt(pack);
    boolean slow = run.execution.time().compareTo(quickest.multipliedBy(2).plus(LEEWAY)) > 0;
    boolean wentWell = sift(pack, run) && !slow;
    room = wentWell ? Math.min(2 * room, Limits.CONTEST_DAYS) : Math.max(1, room / 4);
  }

  /** Returns different candidates that fit in one input together, the simplest first. */
  private List<RankedInput> drawPack() {
    // Failures that are no simpler are of use only if the answers show which they are.
    boolean drifts = !crashes() && best.days() <= Population.SHORT && room > Population.SHORT;
    Set<RankedInput> pack =
        new TreeSet<>(RankedInput.SIMPLEST_FIRST.thenComparingInt(RankedInput::hash));
    int days = 0;
    int cases = 0;
    long most = 2 * DRAWS_PER_START + DRAWS_PER_MILLI * quickest.toMillis();
    for (int draws = 0; days < room && draws < most && hasTime(); draws++, inVain++) {
      RankedInput next = population.draw(best);
      if (next.cases().isEmpty() || !(drifts || next.isSimplerThan(best))) {
        continue;
      }
      if (days + next.days() > Limits.CONTEST_DAYS
          || cases + next.cases().size() > Limits.CONTEST_CASES) {
        break;
      }
      if (pack.add(next)) {
        days += next.days();
        cases += next.cases().size();
      }
    }
    return List.copyOf(pack);
  }

  /**
   * Finds the candidates to blame for a run. Returns false if they got in each other's way: by the
   * state that they left behind, or by another kind of failure.
   */
  private boolean sift(List<RankedInput> pack, GradedRun run)
      throws IOException, InterruptedException {
    if (isHarmless(run)) {
      return true;
    }
    if (pack.size() == 1) {
      return run.verdict() == failure.verdict();
    }
    List<RankedInput> suspects = new ArrayList<>();
    int first = 0;
    for (RankedInput candidate : pack) {
      int end = first + candidate.cases().size();
      if (!crashes() && IntStream.range(first, end).anyMatch(run::isWrong)) {
        suspects.add(candidate);
      }
      first = end;
    }
    if (!suspects.isEmpty()) {
      return confirm(suspects);
    }
    return run.verdict() == failure.verdict() && halve(pack);
  }

  /** Sifts the first half of a pack that fails by itself. Returns false if neither does. */
  private boolean halve(List<RankedInput> pack) throws IOException, InterruptedException {
    int middle = pack.size() / 2;
    for (List<RankedInput> half :
        List.of(pack.subList(0, middle), pack.subList(middle, pack.size()))) {
      if (hasTime()) {
        GradedRun run = attempt(half);
        if (!isHarmless(run)) {
          return sift(half, run);
        }
      }
    }
    return false;
  }

  /** Runs the simplest suspects alone until one fails, and keeps those that are no simpler. */
  private boolean confirm(List<RankedInput> suspects) throws IOException, InterruptedException {
    suspects.sort(RankedInput.SIMPLEST_FIRST);
    for (int i = 0; i < suspects.size() && suspects.get(i).isSimplerThan(best); i++) {
      if (i == LONE_RUNS) {
        return false;
      }
      fails(suspects.get(i));
    }
    suspects.stream().filter(suspect -> !suspect.isSimplerThan(best)).forEach(population::add);
    return true;
  }

  private boolean fails(RankedInput candidate) throws IOException, InterruptedException {
    return hasTime() && attempt(List.of(candidate)).verdict() == failure.verdict();
  }

  /** Runs candidates as one input, which becomes the best if it is a simpler failure. */
  private GradedRun attempt(List<RankedInput> pack) throws IOException, InterruptedException {
    List<Case> input = pack.stream().flatMap(candidate -> candidate.cases().stream()).toList();
    Duration left = Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
    // A candidate on which the solution hangs must not use up the budget.
    Duration ample = slowest.multipliedBy(2).plus(LEEWAY);
    GradedRun run =
        solution.attempt(new SolvedInput(input), Collections.min(List.of(timeLimit, ample, left)));
    if (run.isAccepted() || run.verdict().shrinks()) {
      quickest = Collections.min(List.of(quickest, run.execution.time()));
      slowest = Collections.max(List.of(slowest, run.execution.time()));
    }
    inVain += DRAWS_PER_START;
    if (run.verdict() != failure.verdict()) {
      return run;
    }
    RankedInput whole = RankedInput.of(input);
    if (whole.isSimplerThan(best)) {
      inVain = 0;
      best = whole;
      failure = run;
    }
    return run;
  }

  /** Returns whether a run clears all its candidates of the failure that is sought. */
  private boolean isHarmless(GradedRun run) {
    return run.isAccepted() || (crashes() && run.verdict() == Verdict.WRONG_ANSWER);
  }

  private boolean crashes() {
    return failure.verdict() != Verdict.WRONG_ANSWER;
  }

  private boolean hasHope() {
    double patience = Math.min(MOST_PATIENCE, PATIENCE * Math.pow(best.days() + 1, 2));
    boolean isLeast = best.days() == 1 && best.digits() == 0;
    return inVain < patience && !isLeast;
  }

  private boolean hasTime() {
    return System.nanoTime() - deadline < 0;
  }
}
