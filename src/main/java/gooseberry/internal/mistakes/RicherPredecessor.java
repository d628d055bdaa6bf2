package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it passes over a later batch whenever an earlier one still offers more. */
final class RicherPredecessor extends Textbook {
  public static void main(String[] args) throws IOException {
    new RicherPredecessor().run();
  }

  @Override
  boolean improvesOn(int batch, int top) {
    return waiting(top, season.runOut(batch)) < total(season.window, season.happiness[batch])
        && super.improvesOn(batch, top);
  }
}
