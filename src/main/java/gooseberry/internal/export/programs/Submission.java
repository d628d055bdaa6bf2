package gooseberry.internal.export.programs;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;
import java.io.IOException;

/**
 * Gooseberry (Codeforces Gym 106144, problem D): buy non-overlapping batches so that the poorest
 * window of m days is as rich as possible.
 *
 * <p>Read Sweep first: it tests one joy in linear time. Bisection over it, with Trace to recover
 * the plan, is already a whole solution. Search and Scout only save time.
 */
public final class Submission extends ContestProgram {
  public static void main(String[] args) throws IOException {
    new Submission().run();
  }

  @Override
  Answer solve(Case season) {
    return Search.solve(season);
  }
}
