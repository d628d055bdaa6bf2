package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it finds the right joy, but prints the plan of a probe just below it. */
final class LoosePlan extends Textbook {
  public static void main(String[] args) throws IOException {
    new LoosePlan().run();
  }

  @Override
  int lastPurchase(long joy) {
    return super.lastPurchase(joy - 1);
  }
}
