package gooseberry.internal.mistakes;

import java.io.IOException;

/**
 * Wrong on purpose: it takes the richest predecessor inside the last window, where the largest
 * share is best.
 */
final class RichestAtEnd extends Textbook {
  public static void main(String[] args) throws IOException {
    new RichestAtEnd().run();
  }

  @Override
  boolean improvesOn(int batch, int top) {
    return share(top) <= 0 || season.happiness[batch] >= season.happiness[top];
  }
}
