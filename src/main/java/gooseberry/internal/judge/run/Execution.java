package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;

/**
 * How a process ended, and what it printed.
 *
 * @param output what it printed, a byte to a character, up to the limit
 * @param errors what it printed on standard error, or some of it
 * @param errorBytes how much it printed on standard error in all
 */
public record Execution(
    Ending ending, Duration time, String output, String errors, long errorBytes) {
  public boolean endedWell() {
    return ending.isExit(0);
  }

  /** Returns the output, read as UTF-8. */
  public String outputText() {
    return new String(output.getBytes(ISO_8859_1), UTF_8);
  }
}
