package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it never waits more than 65,535 days between batches. */
final class ShortWaits extends Textbook {
  public static void main(String[] args) throws IOException {
    new ShortWaits().run();
  }

  @Override
  long waiting(int batch, int day) {
    return day - season.runOut(batch) > 65_535 ? 0 : super.waiting(batch, day);
  }
}
