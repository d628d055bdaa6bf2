package gooseberry.internal.judge.hint;

import gooseberry.internal.judge.grade.GradedRun;
import gooseberry.internal.judge.grade.Solution;
import gooseberry.internal.judge.grade.SolvedInput;
import gooseberry.internal.judge.run.Verdict;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.seasons.families.Family;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A solution whose runs are watched: which seasons it gets right, and which wrong. */
public final class Evidence implements Solution {
  /** The plans of a season up to so long can all be examined. */
  static final int SMALL_DAYS = 40;

  /** The shrinker's failures are much alike, so only this many are kept. */
  private static final int MOST_FAILURES = 2000;

  final List<SeenAnswer> smallFailures = new ArrayList<>();
  final List<Size> sizes = Size.all();

  private final Solution solution;
  private final Set<Integer> hashes = new HashSet<>();

  /** Starts with the failed test. */
  public Evidence(Solution solution, GradedRun failure) {
    this.solution = solution;
    note(failure, MOST_FAILURES);
  }

  @Override
  public GradedRun attempt(SolvedInput input, Duration limit)
      throws IOException, InterruptedException {
    GradedRun run = solution.attempt(input, limit);
    note(run, MOST_FAILURES);
    return run;
  }

  /** Runs small seasons that owe nothing to the failure, and returns those with the right joy. */
  List<SeenAnswer> survey(Duration limit) throws IOException, InterruptedException {
    List<Case> seasons = new ArrayList<>();
    for (int days = 1; days <= 16; days++) {
      for (Family family : List.of(Family.TINY_CASES, Family.DECOYS, Family.TIES)) {
        seasons.addAll(family.generate(days, 150, days, Family.OWN_WINDOW));
      }
    }
    return note(solution.attempt(new SolvedInput(seasons), limit), Integer.MAX_VALUE);
  }

  private List<SeenAnswer> note(GradedRun run, int mostFailures) {
    List<Case> cases = run.input.cases;
    List<SeenAnswer> rightJoys = new ArrayList<>();
    // A crash on one season is that season's. After an unreadable answer, none can be trusted.
    boolean crashed = run.verdict() == Verdict.RUNTIME_ERROR && cases.size() == 1;
    for (int i = 0; i < cases.size() && (crashed || run.answers.size() == cases.size()); i++) {
      Case season = cases.get(i);
      Answer best = run.input.best.get(i);
      SeenAnswer seen = new SeenAnswer(season, crashed ? best : run.answers.get(i), best.joy);
      boolean fails = crashed || run.isWrong(i);
      Object[] values = {season.duration, season.window, season.happiness, fails};
      if (!hashes.add(Arrays.deepHashCode(values))) {
        continue;
      }
      sizes.forEach(size -> size.note(seen, fails));
      if (seen.excess() == 0) {
        rightJoys.add(seen);
      }
      if (run.isWrong(i) && season.days <= SMALL_DAYS && smallFailures.size() < mostFailures) {
        smallFailures.add(seen);
      }
    }
    return rightJoys;
  }
}
