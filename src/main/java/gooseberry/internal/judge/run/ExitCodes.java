package gooseberry.internal.judge.run;

import java.util.Locale;

/** What the system means by an exit code: 128 and a signal's number, or a status of Windows. */
final class ExitCodes {
  private ExitCodes() {}

  static String describe(int code) {
    String meaning =
        switch (code) {
          case 132, 0xC000001D -> " (illegal instruction)";
          case 133, 0x80000003 -> " (trap)";
          case 134, 0xC0000409 -> " (aborted)";
          case 136, 0xC0000094, 0xC0000095 -> " (arithmetic error)";
          case 137 -> " (killed)";
          case 139, 0xC0000005 -> " (segmentation fault)";
          case 0xC00000FD -> " (stack overflow)";
          case 0xC0000135 -> " (a DLL is missing)";
          case 0xC0000374 -> " (damaged heap)";
          default -> "";
        };
    boolean status = code < -0xFFFF;
    return String.format(
        Locale.ROOT, status ? "exit code 0x%X%s" : "exit code %d%s", code, meaning);
  }

  /** Returns whether it follows a hang-up, Ctrl-C or a request to end, sent to a whole group. */
  static boolean isInterruption(int code) {
    return code == 129 || code == 130 || code == 143 || code == 0xC000013A;
  }
}
