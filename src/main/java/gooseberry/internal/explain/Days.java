package gooseberry.internal.explain;

import gooseberry.internal.check.Window;

/** The days {@code first} to {@code last}, counted from 1; none if last is before first. */
record Days(int first, int last) {
  static Days of(Window window) {
    return new Days(window.first(), window.last());
  }

  int count() {
    return last - first + 1;
  }

  /** Returns the days that both have. */
  Days within(Days other) {
    return new Days(Math.max(first, other.first), Math.min(last, other.last));
  }

  /** Returns one of several nearly equal parts, counted from 0. */
  Days part(int index, int parts) {
    return new Days(
        first + (int) ((long) count() * index / parts),
        first + (int) ((long) count() * (index + 1) / parts) - 1);
  }

  /** Returns "day 3" or "days 3-5". */
  String label() {
    return Window.span(first, last);
  }
}
