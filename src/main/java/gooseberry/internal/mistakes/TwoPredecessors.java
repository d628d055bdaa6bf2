package gooseberry.internal.mistakes;

import java.io.IOException;

/**
 * Wrong on purpose: in the last window it tries only the latest predecessor that can still wait,
 * and the one with the largest share so far.
 */
final class TwoPredecessors extends Textbook {
  private int largest = NONE;

  public static void main(String[] args) throws IOException {
    new TwoPredecessors().run();
  }

  @Override
  int probe(long target) {
    largest = NONE;
    return super.probe(target);
  }

  @Override
  boolean improvesOn(int batch, int top) {
    return true;
  }

  @Override
  boolean reach(int day, long target) {
    if (height > 0 && share(stack[height - 1]) > (largest == NONE ? 0 : share(largest))) {
      largest = stack[height - 1];
    }
    if (super.reach(day, target)) {
      return true;
    }
    parent[day] = largest;
    return largest != NONE && Math.min(waiting(largest, day), following(largest, day)) >= target;
  }
}
