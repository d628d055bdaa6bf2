import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Gooseberry (Codeforces Gym 106144, problem D): buy non-overlapping batches so that the poorest
 * window of m days is as rich as possible.
 *
 * <p>A window meets at most two batches, so a plan has a joy exactly when each pair of consecutive
 * purchases has it. Bisect on the joy, and decide each with one sweep: O(n log(m * max b)) time and
 * O(n) space. Days count from 0, and a batch is named by the day on which it is sold.
 */
public final class Main {
  private static final int NONE = -1;
  private static final long RICHEST = 1_000_000_000;

  private final int days;
  private final int window;
  private final int start; // An imagined batch, as rich as any, that runs out on day 0.
  private final int[] runOut; // The first day without each batch.
  private final long[] happiness;
  private final int[] predecessor; // The purchase before each reached batch.

  private Main(StreamTokenizer in) throws IOException {
    days = readInt(in);
    window = readInt(in);
    start = days;
    runOut = new int[days + 1];
    happiness = new long[days + 1];
    predecessor = new int[days];
    for (int day = 0; day < days; day++) {
      runOut[day] = day + readInt(in);
    }
    for (int day = 0; day < days; day++) {
      happiness[day] = readInt(in);
    }
    happiness[start] = RICHEST;
  }

  /** Answers every case on standard input. */
  public static void main(String[] args) throws IOException {
    StreamTokenizer in =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, UTF_8)));
    StringBuilder out = new StringBuilder();
    for (int cases = readInt(in); cases > 0; cases--) {
      new Main(in).solve(out);
    }
    System.out.print(out);
  }

  private void solve(StringBuilder out) {
    long possible = 1; // Buying whenever the fruit runs out gives at least this joy.
    long impossible = window * RICHEST + 1;
    while (impossible - possible > 1) {
      long joy = (possible + impossible) / 2;
      if (sweep(joy) == NONE) {
        impossible = joy;
      } else {
        possible = joy;
      }
    }
    Deque<String> plan = new ArrayDeque<>();
    for (int batch = sweep(possible); batch != start; batch = predecessor[batch]) {
      plan.addFirst(Integer.toString(batch + 1));
    }
    out.append(possible + " " + plan.size() + "\n" + String.join(" ", plan) + "\n");
  }

  /** Returns the last purchase of a plan with at least this joy, or NONE. */
  private int sweep(long joy) {
    int[] richest = new int[days]; // Of the reached batches that run out on each day.
    Arrays.fill(richest, NONE);
    richest[0] = start;
    int[] stack = new int[days]; // Reached batches that have run out. The top is the best.
    int top = -1;
    for (int day = 0; day < days; day++) {
      int batch = richest[day];
      // The latest batch leaves the shortest gap. But in the last window only the share counts.
      if (batch != NONE && (top < 0 || share(batch) <= 0 || share(batch) > share(stack[top]))) {
        stack[++top] = batch;
      }
      while (top >= 0 && !canWait(stack[top], day, joy)) {
        top--;
      }
      if (top >= 0 && canFollow(stack[top], day, joy)) {
        predecessor[day] = stack[top];
        if (runOut[day] >= days) {
          return day; // One more purchase never hurts, so some best plan lasts to the end.
        }
        int rival = richest[runOut[day]];
        if (rival == NONE || happiness[day] > happiness[rival]) {
          richest[runOut[day]] = day;
        }
      }
    }
    return NONE;
  }

  /** Checks the window that ends just before the day: the batch's last days, then the gap. */
  private boolean canWait(int batch, int day, long joy) {
    int gap = day - runOut[batch];
    return (window - gap) * happiness[batch] >= joy;
  }

  /** Checks the window that starts with the gap, or the last window if that one does not fit. */
  private boolean canFollow(int batch, int day, long joy) {
    int gap = day - runOut[batch];
    return share(batch) > 0
        ? share(batch) + (days - day) * happiness[day] >= joy
        : (window - gap) * happiness[day] >= joy;
  }

  /** Returns what a batch gives the last window; at most 0 if it runs out before. */
  private long share(int batch) {
    return (runOut[batch] - (days - window)) * happiness[batch];
  }

  private static int readInt(StreamTokenizer in) throws IOException {
    in.nextToken();
    return (int) in.nval;
  }
}
