package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it multiplies in 32 bits. */
final class NarrowProducts extends Textbook {
  public static void main(String[] args) throws IOException {
    new NarrowProducts().run();
  }

  @Override
  long total(int days, int happiness) {
    return (int) super.total(days, happiness);
  }
}
