package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it assumes that the first purchase is on day 1. */
final class StartsOnDayOne extends Textbook {
  public static void main(String[] args) throws IOException {
    new StartsOnDayOne().run();
  }

  @Override
  long opening(int day) {
    return day == 0 ? super.opening(day) : 0;
  }
}
