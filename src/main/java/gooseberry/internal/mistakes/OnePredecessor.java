package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it remembers only the latest batch that ran out. */
final class OnePredecessor extends Textbook {
  public static void main(String[] args) throws IOException {
    new OnePredecessor().run();
  }

  @Override
  boolean improvesOn(int batch, int top) {
    return true;
  }

  @Override
  boolean reach(int day, long target) {
    if (height > 1) {
      stack[0] = stack[height - 1];
      height = 1;
    }
    return super.reach(day, target);
  }
}
