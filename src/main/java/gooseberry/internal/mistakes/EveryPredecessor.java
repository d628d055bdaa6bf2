package gooseberry.internal.mistakes;

import java.io.IOException;

/**
 * Too slow on purpose: it tries every batch that ran out in the last m days, in O(n * m) time for
 * each probe.
 */
final class EveryPredecessor extends Textbook {
  public static void main(String[] args) throws IOException {
    new EveryPredecessor().run();
  }

  @Override
  boolean reach(int day, long target) {
    long best = opening(day);
    parent[day] = NONE;
    for (int i = height - 1; i >= 0 && waiting(stack[i], day) > 0; i--) {
      long worth = Math.min(waiting(stack[i], day), following(stack[i], day));
      if (worth > best) {
        best = worth;
        parent[day] = stack[i];
      }
    }
    return best >= target;
  }
}
