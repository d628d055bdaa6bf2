package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it searches only up to 10^14, half of the greatest joy. */
final class LowCeiling extends Textbook {
  public static void main(String[] args) throws IOException {
    new LowCeiling().run();
  }

  @Override
  long upperBound() {
    return 100_000_000_000_000L;
  }
}
