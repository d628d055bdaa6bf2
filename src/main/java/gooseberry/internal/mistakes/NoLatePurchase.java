package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it assumes that no purchase is needed once the last window has begun. */
final class NoLatePurchase extends Textbook {
  public static void main(String[] args) throws IOException {
    new NoLatePurchase().run();
  }

  @Override
  boolean reach(int day, long target) {
    return day <= season.days - season.window && super.reach(day, target);
  }
}
