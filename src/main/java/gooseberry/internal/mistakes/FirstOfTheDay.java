package gooseberry.internal.mistakes;

import java.io.IOException;

/**
 * Wrong on purpose: it keeps the first of the batches that run out together, and not the richest.
 */
final class FirstOfTheDay extends Textbook {
  public static void main(String[] args) throws IOException {
    new FirstOfTheDay().run();
  }

  @Override
  boolean replaces(int batch, int rival) {
    return false;
  }
}
