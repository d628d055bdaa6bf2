package gooseberry.internal.export.programs;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A solution's standard input and output in a contest, where the input is known to be valid. */
abstract class ContestProgram {
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int filled;

  abstract Answer solve(Case season);

  /** Answers every case on standard input. */
  final void run() throws IOException {
    StringBuilder output = new StringBuilder();
    for (int cases = readInt(); cases > 0; cases--) {
      int days = readInt();
      Answer answer = solve(new Case(readInt(), readRow(days), readRow(days)));
      output.append(answer.joy).append(' ').append(answer.purchases.length).append('\n');
      for (int i = 0; i < answer.purchases.length; i++) {
        (i == 0 ? output : output.append(' ')).append(answer.purchases[i]);
      }
      output.append('\n');
    }
    System.out.write(output.toString().getBytes(StandardCharsets.ISO_8859_1));
    System.out.flush();
  }

  private int readInt() throws IOException {
    int value = 0;
    boolean started = false;
    while (at < filled || refill()) {
      int digit = buffer[at++] - '0';
      if (digit >= 0) {
        value = 10 * value + digit;
        started = true;
      } else if (started) {
        break;
      }
    }
    return value;
  }

  private int[] readRow(int days) throws IOException {
    int[] row = new int[days];
    for (int day = 0; day < days; day++) {
      row[day] = readInt();
    }
    return row;
  }

  private boolean refill() throws IOException {
    at = 0;
    filled = System.in.read(buffer);
    return filled > 0;
  }
}
