package gooseberry.internal.mistakes;

import java.io.IOException;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Wrong on purpose: it takes the richest predecessor that can still wait, and not the latest. */
final class RichestPredecessor extends Textbook {
  private final PriorityQueue<Integer> heap =
      new PriorityQueue<>(
          Comparator.<Integer>comparingInt(batch -> -season.happiness[batch])
              .thenComparingInt(batch -> -season.runOut(batch)));

  public static void main(String[] args) throws IOException {
    new RichestPredecessor().run();
  }

  @Override
  boolean reach(int day, long target) {
    if (day == 0) {
      heap.clear();
    }
    while (height > 0) {
      heap.add(stack[--height]);
    }
    while (!heap.isEmpty() && waiting(heap.element(), day) < target) {
      heap.remove();
    }
    parent[day] = heap.isEmpty() ? NONE : heap.element();
    return (heap.isEmpty() ? opening(day) : following(parent[day], day)) >= target;
  }
}
