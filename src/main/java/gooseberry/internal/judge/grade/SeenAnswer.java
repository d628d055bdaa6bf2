package gooseberry.internal.judge.grade;

import gooseberry.internal.check.Replay;
import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.util.Optional;

/** One season, what the solution answered, and a right answer. */
public record SeenAnswer(Case season, Answer given, Answer right) {
  public boolean joyIsLow() {
    return given.joy < right.joy;
  }

  public boolean joyIsHigh() {
    return given.joy > right.joy;
  }

  public boolean joyIsRight() {
    return given.joy == right.joy;
  }

  public boolean planIsLegal() {
    return Replay.fault(season, given.purchases).isEmpty();
  }

  /** Returns the given plan lived through, if it is legal. */
  public Optional<Replay> replay() {
    return planIsLegal() ? Optional.of(new Replay(season, given.purchases)) : Optional.empty();
  }

  /** Returns whether the given plan is a best one, whatever joy was printed with it. */
  public boolean planIsBest() {
    return replay().filter(plan -> plan.poorest().sum() == right.joy).isPresent();
  }

  public boolean onlyPlanIsWrong() {
    return joyIsRight() && !planIsBest();
  }

  /** Returns this with another plan in place of the given one. */
  public SeenAnswer withPlan(int[] purchases) {
    return new SeenAnswer(season, new Answer(given.joy, purchases), right);
  }
}
