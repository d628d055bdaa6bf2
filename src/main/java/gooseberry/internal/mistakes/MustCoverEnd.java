package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it assumes that the last batch lasts to the season's end. */
final class MustCoverEnd extends Textbook {
  public static void main(String[] args) throws IOException {
    new MustCoverEnd().run();
  }

  @Override
  long ending(int day) {
    return season.runOut(day) == season.days ? Long.MAX_VALUE : 0;
  }
}
