package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;

/**
 * How a process ended, and what it printed.
 *
 * @param verdict ACCEPTED means only that it ended well and within the limits
 * @param reason why it was not accepted, or ""
 * @param output what it printed, a byte to a character, up to the limit
 * @param errors what it printed on standard error, or some of it
 */
public record Execution(
    Verdict verdict, String reason, Duration time, String output, String errors) {
  public boolean endedWell() {
    return verdict == Verdict.ACCEPTED;
  }

  /** Returns the output, read as UTF-8. */
  public String outputText() {
    return new String(output.getBytes(ISO_8859_1), UTF_8);
  }
}
