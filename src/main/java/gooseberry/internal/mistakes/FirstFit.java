package gooseberry.internal.mistakes;

import java.io.IOException;

/** Wrong on purpose: it greedily buys the first batch that is rich enough, and never looks back. */
final class FirstFit extends Textbook {
  public static void main(String[] args) throws IOException {
    new FirstFit().run();
  }

  @Override
  int probe(long target) {
    int last = NONE;
    for (int day = 0; day < season.days; day++) {
      long worth = last == NONE ? opening(day) : Math.min(waiting(last, day), following(last, day));
      if (worth >= target) {
        parent[day] = last;
        last = day;
        if (ending(day) >= target) {
          return day;
        }
        day = season.runOut(day) - 1;
      }
    }
    return NONE;
  }
}
