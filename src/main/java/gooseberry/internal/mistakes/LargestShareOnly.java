package gooseberry.internal.mistakes;

import java.io.IOException;

/**
 * Wrong on purpose: it keeps only the largest share of the last window, though a richer batch can
 * wait longer.
 */
final class LargestShareOnly extends Textbook {
  public static void main(String[] args) throws IOException {
    new LargestShareOnly().run();
  }

  @Override
  boolean reach(int day, long target) {
    if (height > 1 && share(stack[height - 1]) > 0) {
      stack[0] = stack[height - 1];
      height = 1;
    }
    return super.reach(day, target);
  }
}
