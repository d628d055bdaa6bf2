package gooseberry.internal.mistakes;

import gooseberry.internal.judge.Trial;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;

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
    return !Trial.isRight(season, solve(season));
  }
}
