package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it forgets that the days after the last batch are a gap too. */
final class FreeEnd extends Textbook {
  public static void main(String[] args) throws IOException {
    new FreeEnd().run();
  }

  @Override
  long ending(int day) {
    return share(day) > 0 ? Long.MAX_VALUE : 0;
  }
}
