package gooseberry.internal.text;

import gooseberry.internal.problem.Answer;
import gooseberry.internal.problem.Case;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Iterator;

/**
 * Writes inputs and outputs in the contest's exact format.
 *
 * <p>Nothing reaches the stream before {@link #flush}, or before there is more than any output of
 * the contest. So an error late in such an input leaves no half of an output behind.
 */
public final class NumberWriter {
  private static final int HELD_BYTES = 1 << 21;

  /** The most numbers written between two checks for room. */
  private static final int RUN = 64;

  /** Room for a run of ten-digit numbers, which is more than a long needs. */
  private static final int ROOM = 11 * RUN;

  /** At [width]: the smallest number with that many digits. */
  private static final long[] SMALLEST = {
    0,
    0,
    10,
    100,
    1000,
    10_000,
    100_000,
    1_000_000,
    10_000_000,
    100_000_000,
    1_000_000_000,
    10_000_000_000L
  };

  private final OutputStream sink;
  private byte[] bytes = new byte[8 * ROOM];
  private int length;

  public NumberWriter(OutputStream sink) {
    this.sink = sink;
  }

  /** Writes t and that many of the cases. */
  public void input(int count, Iterator<Case> cases) throws IOException {
    row(new int[] {count});
    for (int i = 0; i < count; i++) {
      Case season = cases.next();
      row(new int[] {season.days, season.window});
      row(season.duration);
      row(season.happiness);
    }
  }

  /** Writes the two lines of one case's answer. */
  public void answer(Answer answer) throws IOException {
    makeRoom();
    String joy = Long.toString(answer.joy);
    for (int i = 0; i < joy.length(); i++) {
      bytes[length++] = (byte) joy.charAt(i);
    }
    bytes[length++] = ' ';
    row(new int[] {answer.purchases.length});
    row(answer.purchases);
  }

  /** Passes on all that was written. */
  public void flush() throws IOException {
    sink.write(bytes, 0, length);
    length = 0;
    sink.flush();
  }

  private void row(int[] values) throws IOException {
    for (int from = 0; from < values.length; from += RUN) {
      makeRoom();
      run(values, from, Math.min(values.length, from + RUN));
    }
    if (values.length > 0) {
      length--;
    }
    bytes[length++] = '\n';
  }

  /** Writes numbers that are not negative, each followed by a space. */
  private void run(int[] values, int from, int to) {
    byte[] bytes = this.bytes;
    int end = length;
    // A row's numbers are alike, so the width of one is a good first guess for the next.
    int width = 1;
    for (int i = from; i < to; i++) {
      int value = values[i];
      while (value < SMALLEST[width]) {
        width--;
      }
      while (value >= SMALLEST[width + 1]) {
        width++;
      }
      int at = end + width;
      bytes[at] = ' ';
      // Two digits a step. The quick compiler would not turn the divisions into these products.
      for (; at - end >= 2; at -= 2) {
        int rest = (int) ((value * 0x51EB851FL) >>> 37);
        int pair = value - 100 * rest;
        int tens = (pair * 103) >> 10;
        bytes[at - 2] = (byte) ('0' + tens);
        bytes[at - 1] = (byte) ('0' + pair - 10 * tens);
        value = rest;
      }
      if (at > end) {
        bytes[end] = (byte) ('0' + value);
      }
      end += width + 1;
    }
    length = end;
  }

  private void makeRoom() throws IOException {
    if (bytes.length - length > ROOM) {
      return;
    }
    if (bytes.length < HELD_BYTES) {
      bytes = Arrays.copyOf(bytes, Math.min(HELD_BYTES, 4 * bytes.length));
    } else {
      flush();
    }
  }
}
