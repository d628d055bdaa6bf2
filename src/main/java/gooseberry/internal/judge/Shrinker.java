package gooseberry.internal.judge;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.problem.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks for the simplest legal input on which a solution fails with the same verdict, by a seeded
 * random search from a {@link Population} of failures.
 *
 * <p>Starting a program costs far more than a small case, so candidates are tried thousands to a
 * run. The answers show which are wrong; a crash takes halving. A candidate may fail only because
 * of its neighbours, so it is run again alone: the result has always been run as shown.
 */
public final class Shrinker {
  /** How much longer than the quickest run a run may take before the next gets fewer candidates. */
  private static final Duration LEEWAY = Duration.ofMillis(250);

  /** The most candidates of a round that get a run of their own. */
  private static final int LONE_RUNS = 8;

  /** Values that must stay close to each other can creep down for ever, to no one's gain. */
  private static final int MOST_CREEPS = 30;

  private static final int MOST_IDLE_ROUNDS = 1400;
  private static final int MOST_IDLE_DRAWS = 1_000_000;

  private final Solution solution;
  private final Duration timeLimit;
  private final long deadline;
  private final Population population = new Population();
  private Trial failure;
  private Candidate best;

  /** The days to fill with candidates in the next run. */
  private int room = 2000;

  /** The times of the runs that came to an end by themselves. */
  private Duration quickest;

  private Duration slowest;

  private int idleRounds;

  /** The draws since the last improvement. A long one, or a lone run, counts as many. */
  private int idleDraws;

  /** The improvements since the best last lost a day. */
  private int creeps;

  private Shrinker(Solution solution, Trial failure, Duration timeLimit, Duration budget) {
    this.solution = solution;
    this.failure = failure;
    best = Candidate.of(failure.input());
    quickest = failure.result().time();
    slowest = quickest;
    this.timeLimit = timeLimit;
    deadline = System.nanoTime() + budget.toNanos();
  }

  /** Returns the simplest failure found within the budget, which may be the given one. */
  public static Trial shrink(Solution solution, Trial failure, Duration timeLimit, Duration budget)
      throws IOException, InterruptedException {
    Shrinker shrinker = new Shrinker(solution, failure, timeLimit, budget);
    shrinker.isolate();
    while (shrinker.hasTime() && shrinker.hasHope()) {
      shrinker.round();
    }
    return shrinker.failure;
  }

  /** Finds a case that fails alone, or else one that fails after the few cases before it. */
  private void isolate() throws IOException, InterruptedException {
    List<Case> input = failure.input();
    int blamed = failure.result().caseNumber();
    if (input.size() > 1) {
      sift(input.stream().map(season -> Candidate.of(List.of(season))).toList(), failure);
    }
    for (int count = 1; count < 2 * blamed && count < best.cases().size(); count *= 2) {
      fails(Candidate.of(input.subList(Math.max(0, blamed - count), blamed)));
    }
  }

  /** A short input has few neighbours, so it takes fewer draws to give up on it. */
  private boolean hasHope() {
    return (best.days() > 1 || best.digits() > 0)
        && idleRounds < MOST_IDLE_ROUNDS
        && idleDraws < Math.min(MOST_IDLE_DRAWS, 5000 + 125 * Math.pow(best.days(), 4));
  }

  private void round() throws IOException, InterruptedException {
    idleRounds++;
    List<Candidate> pack = drawPack();
    if (pack.isEmpty()) {
      return;
    }
    Trial trial = attempt(pack);
    boolean slow = trial.result().time().compareTo(quickest.multipliedBy(2).plus(LEEWAY)) > 0;
    boolean clear = sift(pack, trial);
    if (crashes() && isHarmless(trial)) {
      driftAlone();
    }
    room =
        Math.max(1, !clear ? room / 4 : slow ? room / 2 : Math.min(2 * room, Limits.CONTEST_DAYS));
  }

  /** A crash does not show which of many candidates cause it, so these drift one to a run. */
  private void driftAlone() throws IOException, InterruptedException {
    for (int i = 0; i < LONE_RUNS; i++) {
      Candidate next = population.draw(best);
      idleDraws += 100;
      if (!next.cases().isEmpty() && next.days() <= Population.SHORT && fails(next)) {
        population.add(next);
      }
    }
  }

  /** Returns different candidates that fit in one input together, the simplest first. */
  private List<Candidate> drawPack() {
    boolean drifts = !crashes() && best.days() <= Population.SHORT && room > Population.SHORT;
    Set<Candidate> pack = new TreeSet<>(Candidate.SIMPLEST_FIRST.thenComparingInt(Candidate::hash));
    int days = 0;
    int cases = 0;
    // Failures drift one step a run, so a solution that starts quickly gets more and smaller runs.
    long most = 1000 + 50 * quickest.toMillis();
    for (int draws = 0; days < room && draws < most && hasTime(); draws++) {
      Candidate next = population.draw(best);
      idleDraws += 1 + next.days() / 50;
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
  private boolean sift(List<Candidate> pack, Trial trial) throws IOException, InterruptedException {
    Outcome outcome = trial.result().outcome();
    if (isHarmless(trial) || pack.size() == 1) {
      return isHarmless(trial) || outcome == failure.result().outcome();
    }
    List<Answer> answers = trial.answers();
    List<Candidate> suspects = new ArrayList<>();
    int answered = 0;
    for (int next = 0; answered < pack.size(); answered++) {
      Candidate candidate = pack.get(answered);
      if (next + candidate.cases().size() > answers.size()) {
        break;
      }
      boolean right = true;
      for (Case season : candidate.cases()) {
        right &= Trial.isRight(season, answers.get(next++));
      }
      if (!right && !crashes()) {
        suspects.add(candidate);
      }
    }
    if (!suspects.isEmpty()) {
      return confirm(suspects);
    }
    if (outcome != failure.result().outcome()) {
      return false;
    }
    // The first candidate without an answer is the likeliest, unless output was held back.
    if (answered > 0 && answered < pack.size()) {
      return fails(pack.get(answered)) || halve(pack.subList(answered, pack.size()));
    }
    return halve(pack);
  }

  private boolean halve(List<Candidate> pack) throws IOException, InterruptedException {
    int middle = pack.size() / 2;
    for (List<Candidate> half :
        List.of(pack.subList(0, middle), pack.subList(middle, pack.size()))) {
      if (!half.isEmpty() && hasTime()) {
        Trial trial = attempt(half);
        if (!isHarmless(trial)) {
          return sift(half, trial);
        }
      }
    }
    return false;
  }

  /** Runs the simplest suspects alone until one fails, and keeps those that are no simpler. */
  private boolean confirm(List<Candidate> suspects) throws IOException, InterruptedException {
    suspects.sort(Candidate.SIMPLEST_FIRST);
    for (int i = 0; i < suspects.size() && suspects.get(i).isSimplerThan(best); i++) {
      if (i == LONE_RUNS) {
        return false;
      }
      fails(suspects.get(i));
    }
    suspects.stream().filter(suspect -> !suspect.isSimplerThan(best)).forEach(population::add);
    return true;
  }

  private boolean fails(Candidate candidate) throws IOException, InterruptedException {
    return hasTime()
        && attempt(List.of(candidate)).result().outcome() == failure.result().outcome();
  }

  /** Runs candidates as one input, which becomes the best if it is a simpler failure. */
  private Trial attempt(List<Candidate> pack) throws IOException, InterruptedException {
    List<Case> input = pack.stream().flatMap(candidate -> candidate.cases().stream()).toList();
    Duration left = Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
    // A candidate on which the solution hangs must not use up the budget.
    Duration ample = slowest.multipliedBy(3).plus(LEEWAY);
    Trial trial = solution.attempt(input, Collections.min(List.of(timeLimit, ample, left)));
    if (trial.result().outcome() == Outcome.ACCEPTED || trial.result().outcome().shrinks()) {
      quickest = Collections.min(List.of(quickest, trial.result().time()));
      slowest = Collections.max(List.of(slowest, trial.result().time()));
    }
    if (trial.result().outcome() == failure.result().outcome()) {
      Candidate whole = Candidate.of(input);
      if (whole.isSimplerThan(best)) {
        creeps = whole.days() < best.days() ? 0 : creeps + 1;
        if (creeps < MOST_CREEPS) {
          idleRounds = 0;
          idleDraws = 0;
        }
        best = whole;
        failure = trial;
      }
    }
    return trial;
  }

  /** Returns whether a run clears all its candidates of the failure that is sought. */
  private boolean isHarmless(Trial trial) {
    Outcome outcome = trial.result().outcome();
    return outcome == Outcome.ACCEPTED || (crashes() && outcome == Outcome.WRONG_ANSWER);
  }

  private boolean crashes() {
    return failure.result().outcome() != Outcome.WRONG_ANSWER;
  }

  private boolean hasTime() {
    return System.nanoTime() - deadline < 0;
  }
}
