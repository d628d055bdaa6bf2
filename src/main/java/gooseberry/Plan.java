package gooseberry;

import gooseberry.internal.problem.Answer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable optimal plan: the days to buy on, and the joy that they give. */
public final class Plan {
  private final Answer answer;

  Plan(Answer answer) {
    this.answer = answer;
  }

  /** Returns the total happiness of the plan's poorest window. */
  public long joy() {
    return answer.joy;
  }

  /** Returns the purchase days, counted from 1 and increasing, in a new array. */
  public int[] days() {
    return answer.purchases.clone();
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have the annotation.
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan plan
        && answer.joy == plan.answer.joy
        && Arrays.equals(answer.purchases, plan.answer.purchases);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(answer.joy) + Arrays.hashCode(answer.purchases);
  }

  @Override
  public String toString() {
    return "Plan[joy=" + answer.joy + ", days=" + Arrays.toString(answer.purchases) + "]";
  }
}
