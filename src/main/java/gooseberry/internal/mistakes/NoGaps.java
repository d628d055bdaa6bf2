package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it never waits: it buys on day 1, and again as soon as a batch runs out. */
final class NoGaps extends Textbook {
  public static void main(String[] args) throws IOException {
    new NoGaps().run();
  }

  @Override
  long opening(int day) {
    return day == 0 ? super.opening(day) : 0;
  }

  @Override
  long waiting(int batch, int day) {
    return day == season.runOut(batch) ? super.waiting(batch, day) : 0;
  }
}
