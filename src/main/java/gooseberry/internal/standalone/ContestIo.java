package gooseberry.internal.standalone;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Standard input and output for a contest, where the input is known to be valid. */
public final class ContestIo {
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder output = new StringBuilder();
  private int at;
  private int filled;

  /** Reads the next number. */
  public int readInt() throws IOException {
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

  /** Reads n, m and the two rows. */
  public Case readCase() throws IOException {
    int days = readInt();
    int window = readInt();
    return new Case(window, readRow(days), readRow(days));
  }

  /** Adds an answer to the output. */
  public void write(Answer answer) {
    output.append(answer.joy).append(' ').append(answer.purchases.length).append('\n');
    for (int i = 0; i < answer.purchases.length; i++) {
      (i == 0 ? output : output.append(' ')).append(answer.purchases[i]);
    }
    output.append('\n');
  }

  /** Prints the output. Call it once, at the end. */
  public void finish() throws IOException {
    System.out.write(output.toString().getBytes(StandardCharsets.ISO_8859_1));
    System.out.flush();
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
