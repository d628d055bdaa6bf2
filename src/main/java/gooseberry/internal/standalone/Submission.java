package gooseberry.internal.standalone;

import gooseberry.internal.solver.Search;
import java.io.IOException;

/**
 * Gooseberry (Codeforces Gym 106144, problem D): buy non-overlapping batches so that the poorest
 * window of m days is as rich as possible.
 *
 * <p>Read Sweep first: it tests one joy in linear time. Bisection over it, with Trace to recover
 * the plan, is already a whole solution. Search and Scout only save time.
 */
public final class Submission {
  private Submission() {}

  /** Answers every case on standard input. */
  public static void main(String[] args) throws IOException {
    ContestIo io = new ContestIo();
    for (int cases = io.readInt(); cases > 0; cases--) {
      io.write(Search.solve(io.readCase()));
    }
    io.finish();
  }
}
