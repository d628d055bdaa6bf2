package gooseberry.internal.judge.run;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * How a process ended: by itself, or stopped at a limit.
 *
 * @param verdict ACCEPTED means only that it exited with 0, within the limits
 * @param exitCode absent if it was stopped
 * @param words the same for a reader, as in "exit code 134 (aborted)"
 */
public record Ending(Verdict verdict, OptionalInt exitCode, String words) {
  /** Returns the ending of a process that exited by itself. */
  public static Ending exit(int code) {
    // A status of Windows, such as 0xC0000005, is far below 0, and is known by that form. A small
    // code below 0 is the program's own, as from exit(-1).
    boolean isStatus = code < -0xFFFF;
    String number = String.format(Locale.ROOT, isStatus ? "0x%X" : "%d", code);
    String meaning = Crash.of(code).map(crash -> " (" + crash.words + ")").orElse("");
    Verdict verdict = code == 0 ? Verdict.ACCEPTED : Verdict.RUNTIME_ERROR;
    return new Ending(verdict, OptionalInt.of(code), "exit code " + number + meaning);
  }

  public static Ending stopped(Verdict limit, String words) {
    return new Ending(limit, OptionalInt.empty(), words);
  }

  public boolean isExit(int code) {
    return exitCode.equals(OptionalInt.of(code));
  }

  public boolean is(Crash crash) {
    return exitCode.isPresent() && Crash.of(exitCode.getAsInt()).filter(crash::equals).isPresent();
  }
}
