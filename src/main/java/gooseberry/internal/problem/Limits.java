package gooseberry.internal.problem;

/** The contest's limits, and the one size that this solver takes beyond them. */
public final class Limits {
  /** Cases in one input of the contest. */
  public static final int CONTEST_CASES = 10_000;

  /** Days in one input of the contest, summed over its cases. */
  public static final int CONTEST_DAYS = 200_000;

  public static final int CONTEST_SECONDS = 5;
  public static final int CONTEST_MEGABYTES = 512;

  /** Happiness of one day, in the contest and here. */
  public static final int HAPPINESS = 1_000_000_000;

  /** Days in one season here. A joy is then at most 10^17, which fits a long 92 times. */
  public static final int DAYS = 100_000_000;

  private Limits() {}
}
