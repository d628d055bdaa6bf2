package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it counts windows that reach past the season's end. */
final class PhantomWindow extends Textbook {
  public static void main(String[] args) throws IOException {
    new PhantomWindow().run();
  }

  @Override
  boolean improvesOn(int batch, int top) {
    return true;
  }

  @Override
  long following(int batch, int day) {
    return total(season.window - (day - season.runOut(batch)), season.happiness[day]);
  }
}
