package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it remembers only the latest few thousand batches that ran out. */
final class ShallowStack extends Textbook {
  public static void main(String[] args) throws IOException {
    new ShallowStack().run();
  }

  @Override
  boolean reach(int day, long target) {
    int kept = 4096;
    if (height == 2 * kept) {
      System.arraycopy(stack, kept, stack, 0, kept);
      height = kept;
    }
    return super.reach(day, target);
  }
}
