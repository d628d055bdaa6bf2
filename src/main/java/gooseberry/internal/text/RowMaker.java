package gooseberry.internal.text;

import org.jspecify.annotations.Nullable;

/** Allocates a long row on another core: the first touch of its memory can outlast its parsing. */
final class RowMaker implements Runnable {
  private final int days;
  private int @Nullable [] row;

  private RowMaker(int days) {
    this.days = days;
  }

  static RowMaker start(int days) {
    RowMaker maker = new RowMaker(days);
    new Thread(maker, "gooseberry-row").start();
    return maker;
  }

  @Override
  public void run() {
    try {
      row();
    } catch (OutOfMemoryError e) {
      // The reader's own call tries again, and reports it.
    }
  }

  synchronized int[] row() {
    if (row == null) {
      row = new int[days];
    }
    return row;
  }
}
