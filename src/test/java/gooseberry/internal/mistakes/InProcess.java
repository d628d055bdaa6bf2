package gooseberry.internal.mistakes;

import gooseberry.internal.check.Replay;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import gooseberry.internal.solver.Search;

/** Judges the specimens without the cost of a process. */
public final class InProcess {
  private final Textbook solution;

  /** Makes an instance of one of the {@link Specimens}. */
  public InProcess(Class<?> specimen) {
    try {
      solution = (Textbook) specimen.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public Answer solve(Case season) {
    return solution.solve(season);
  }

  /** Returns whether the answer is illegal, untrue or not optimal. */
  public boolean fails(Case season) {
    Answer answer = solve(season);
    return answer.joy != Search.solve(season).joy
        || Replay.fault(season, answer.purchases).isPresent()
        || new Replay(season, answer.purchases).poorest().sum() != answer.joy;
  }
}
