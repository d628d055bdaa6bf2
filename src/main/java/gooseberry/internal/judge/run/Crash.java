package gooseberry.internal.judge.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The ways in which the system ends a program, with the exit codes that tell them: 128 plus a
 * signal's number, or a status of Windows.
 */
// The lists below are immutable.
@SuppressWarnings("ImmutableEnumChecker")
public enum Crash {
  ILLEGAL_INSTRUCTION("illegal instruction", 132, 0xC000001D),
  TRAP("trap", 133, 0x80000003),
  ABORT("aborted", 134, 0xC0000409),
  ARITHMETIC("arithmetic error", 136, 0xC0000094, 0xC0000095),
  KILLED("killed", 137),
  SEGMENTATION_FAULT("segmentation fault", 139, 0xC0000005),
  STACK_OVERFLOW("stack overflow", 0xC00000FD),
  MISSING_DLL("a DLL is missing", 0xC0000135),
  DAMAGED_HEAP("damaged heap", 0xC0000374),

  /** A hang-up, Ctrl-C or a request to end. These are sent to the judge as well. */
  INTERRUPTED("interrupted", 129, 130, 143, 0xC000013A);

  final String words;
  private final List<Integer> exitCodes;

  Crash(String words, Integer... exitCodes) {
    this.words = words;
    this.exitCodes = List.of(exitCodes);
  }

  static Optional<Crash> of(int exitCode) {
    return Arrays.stream(values()).filter(crash -> crash.exitCodes.contains(exitCode)).findAny();
  }
}
