package gooseberry.internal.judge.hint;

import java.util.List;
import java.util.function.Predicate;

/** A part of a solution that a hint points to, and the section of the editorial on it. */
enum Topic {
  START("the first purchase, and the gap before it", 1),
  PAIRS("the conditions on two purchases in a row", 1),
  END("the last window, and the test for a finished plan", 2),
  SHARE("which predecessor you keep for the last window, and how you sum that window", 2),
  CHOICE("which batches you keep, and which of them you choose", 3),
  EXPIRY("when you drop a batch that can no longer wait", 3),
  BOUNDS("the bisection's bounds and result, and < against <=", 4),
  PLAN("how you record the plan and print it", 4),
  NUMBERS("32-bit or floating-point arithmetic, and the bisection's upper bound", 4),
  ROOM("the sizes of arrays and tables, and narrow types for days", 3),
  STATE("what is not reset between cases", 3);

  private static final List<String> SECTIONS =
      List.of(
          "1-a-window-meets-at-most-two-batches",
          "2-the-end-of-season-trap",
          "3-one-sweep-decides-a-joy",
          "4-bisection-and-the-plan");

  private final String lookAt;
  private final int section;

  Topic(String lookAt, int section) {
    this.lookAt = lookAt;
    this.section = section;
  }

  Trait trait(String words, Predicate<Pair> kind) {
    return new Trait(this, words, kind);
  }

  /** Returns a hint: what was observed, and on a line of its own the guess that follows from it. */
  String after(String facts) {
    return "%s.\n  A guess: check %s. See docs/algorithm.md#%s"
        .formatted(facts, lookAt, SECTIONS.get(section - 1));
  }
}
