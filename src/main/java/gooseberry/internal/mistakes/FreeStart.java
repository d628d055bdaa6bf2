package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it forgets that the days before the first purchase are a gap too. */
final class FreeStart extends Textbook {
  public static void main(String[] args) throws IOException {
    new FreeStart().run();
  }

  @Override
  long opening(int day) {
    return day < season.window ? total(season.window, season.happiness[day]) : 0;
  }
}
