package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it compares the batches that run out together as floats. */
final class FloatRates extends Textbook {
  public static void main(String[] args) throws IOException {
    new FloatRates().run();
  }

  @Override
  boolean replaces(int batch, int rival) {
    return (float) season.happiness[batch] > (float) season.happiness[rival];
  }
}
