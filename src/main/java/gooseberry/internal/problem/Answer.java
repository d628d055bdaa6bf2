package gooseberry.internal.problem;

/** A joy and a plan that claims it, as the output shows them: here days count from 1. */
public final class Answer {
  public final long joy;
  public final int[] purchases;

  public Answer(long joy, int[] purchases) {
    this.joy = joy;
    this.purchases = purchases;
  }
}
