package gooseberry.internal.check;

/** The days {@code first} to {@code last}, counted from 1, and their total happiness. */
public record Window(int first, int last, long sum) {
  /** Returns "day 3" or "days 3-5". */
  public String days() {
    return span(first, last);
  }

  public static String span(int first, int last) {
    return first == last ? "day " + first : "days " + first + "-" + last;
  }
}
