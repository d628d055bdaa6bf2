package gooseberry.internal.judge.run;

import java.util.Locale;

/** The verdicts on a solution. */
public enum Verdict {
  ACCEPTED,
  WRONG_ANSWER,
  TIME_LIMIT,
  MEMORY_LIMIT,
  OUTPUT_LIMIT,
  RUNTIME_ERROR,
  COMPILE_ERROR;

  /** Returns the verdict in words. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns whether a smaller input can be expected to fail in the same way. */
  public boolean shrinks() {
    return this == WRONG_ANSWER || this == RUNTIME_ERROR;
  }
}
