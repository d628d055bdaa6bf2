package gooseberry.internal.judge.grade;

import gooseberry.internal.check.Checker;
import gooseberry.internal.check.RejectedException;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import gooseberry.internal.text.ContestFormat;
import java.util.List;

/** An input, ready to be fed to a solution, with a right answer to each of its cases. */
public final class SolvedInput {
  public final List<Case> cases;
  public final List<Answer> best;
  public final byte[] text;

  /** Solves the cases, and writes them out. */
  public SolvedInput(List<Case> cases) {
    this.cases = cases;
    best = cases.stream().map(SolvedInput::solve).toList();
    text = ContestFormat.input(cases);
  }

  /**
   * Returns our own answer, after replaying its plan. So a user's answer is called not optimal only
   * when a better plan is known to exist.
   */
  private static Answer solve(Case season) {
    Answer answer = Search.solve(season);
    try {
      Checker.requireBest(season, answer, /* best= */ answer.joy);
    } catch (RejectedException e) {
      throw new IllegalStateException("Gooseberry's own answer: " + e.reason, e);
    }
    return answer;
  }
}
