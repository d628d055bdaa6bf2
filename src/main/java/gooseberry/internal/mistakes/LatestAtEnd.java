package gooseberry.internal.mistakes;

import java.io.IOException;

/**
 * Wrong on purpose: it takes the latest predecessor even inside the last window, where the largest
 * share is best.
 */
final class LatestAtEnd extends Textbook {
  public static void main(String[] args) throws IOException {
    new LatestAtEnd().run();
  }

  @Override
  boolean improvesOn(int batch, int top) {
    return true;
  }
}
