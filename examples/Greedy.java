import java.util.Scanner;

/** A wrong solution to try judge on. It buys whenever the fruit runs out, and so never waits. */
public final class Greedy {
  private Greedy() {}

  /** Answers every case on standard input. */
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    StringBuilder out = new StringBuilder();
    for (int cases = in.nextInt(); cases > 0; cases--) {
      int days = in.nextInt();
      int window = in.nextInt();
      int[] duration = readRow(in, days);
      int[] happiness = readRow(in, days);

      StringBuilder plan = new StringBuilder();
      int purchases = 0;
      long[] sumBefore = new long[days + 1];
      for (int batch = 0; batch < days; batch += duration[batch]) {
        plan.append(purchases++ == 0 ? "" : " ").append(batch + 1);
        for (int day = batch; day < Math.min(days, batch + duration[batch]); day++) {
          sumBefore[day + 1] = sumBefore[day] + happiness[batch];
        }
      }
      long joy = Long.MAX_VALUE;
      for (int end = window; end <= days; end++) {
        joy = Math.min(joy, sumBefore[end] - sumBefore[end - window]);
      }
      out.append(joy + " " + purchases + "\n" + plan + "\n");
    }
    System.out.print(out);
  }

  private static int[] readRow(Scanner in, int days) {
    int[] row = new int[days];
    for (int day = 0; day < days; day++) {
      row[day] = in.nextInt();
    }
    return row;
  }
}
