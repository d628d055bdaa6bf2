package gooseberry.internal.judge.hint;

import java.util.List;

/** A part of a solution that a hint points to, and the section of the editorial on it. */
public enum Guess {
  START("whether the first purchase may be on any day, and how you count the days before it", 1),
  GAPS(
      "whether you try waiting for a later batch, and how you add up the windows around the wait",
      1),
  NEXT_DAY("the first day on which you allow the next purchase: after day i, it is i + a_i", 1),
  EATEN_UP(
      "which batches you let come before a purchase: only one that is eaten up by then, and none left over from another joy that you tried",
      3),
  WINDOW(
      "how many days of a new batch you count in its first window: m, less the days without fruit",
      1),
  WAITING(
      "how long a gap you allow after a batch: the window that ends with the gap counts too", 3),
  END("how you treat the last days, and when you call a plan finished", 2),
  LAST_WINDOW("how you add up the last window when it holds two batches", 2),
  LAST_WINDOW_START("what you do where the last window begins, on day n - m + 1", 2),
  LAST_CHOICE(
      "which batch you take before a purchase in the last window: what counts is how much"
          + " it gives that window",
      3),
  EARLIER_BATCH(
      "which earlier batches you remember, and which of them you take before a purchase", 3),
  SAME_END("which batch you keep of those that end on the same day", 3),
  NEXT_BATCH(
      "whether you commit to one next batch, where you must keep every one that is possible", 3),
  BOUNDS("< against <=, and the bounds and the result of your binary search", 4),
  UPPER_BOUND("the upper bound of your search: the joy can be exactly m times the greatest b", 4),
  RECORDING(
      "how you rebuild the plan: where the walk back starts and stops, and that it uses what was stored for the joy that you print",
      4),
  PRINTING("how you print the plan: its days count from 1, and increase", 4),
  LINE_BREAK("that a line break follows each plan, or its last day runs into the next joy", 4),
  NUMBERS("32-bit or floating-point arithmetic, and the upper bound of your search", 4),
  CUT("for a value that is cut to 32 bits, and for a check that lets every joy pass", 4),
  ROOM(
      "the sizes of your arrays, narrow types that hold a day or a count, and in Java == between Integers, which fails above 127",
      3),
  MEMORY("for a bad index, endless recursion, or arrays too large for memory", 3),
  STATE("for a value that is not reset between cases, or a write past the end of an array", 3),
  GROWTH(
      "for an endless loop that keeps adding to a list or a plan, and for arrays that are far too large",
      4),
  FLOOD("for an endless loop that prints, and for debugging output", 4),
  WORK_PER_CASE(
      "for an endless loop, and for work that a case does however short it is, such as clearing a whole array",
      3),
  WORK_PER_DAY(
      "for an endless loop, and for work that grows faster than n, such as a loop over earlier days, or a string or list that is copied for each purchase",
      3);

  private static final List<String> SECTIONS =
      List.of(
          "1-a-window-meets-at-most-two-batches",
          "2-the-end-of-season-trap",
          "3-one-sweep-decides-a-joy",
          "4-bisection-and-the-plan");

  private final String lookAt;
  private final int section;

  Guess(String lookAt, int section) {
    this.lookAt = lookAt;
    this.section = section;
  }

  /** Returns whether a 64-bit value that is put into an int would bear it out. */
  public boolean suspectsAnInt() {
    return this == NUMBERS || this == CUT;
  }

  public String words() {
    return "A guess: check " + lookAt + ". See docs/algorithm.md#" + SECTIONS.get(section - 1);
  }
}
