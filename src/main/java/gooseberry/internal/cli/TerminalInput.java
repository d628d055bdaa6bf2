package gooseberry.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * What is typed or pasted at a Linux terminal. That keeps 4,095 bytes of a line and silently drops
 * the rest, so a line of just that length is refused: its last number may be cut short.
 */
final class TerminalInput extends InputStream {
  private static final int LONGEST_LINE = 4095;

  private final InputStream terminal;
  private long line = 1;
  private long column;

  TerminalInput(InputStream terminal) {
    this.terminal = terminal;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = terminal.read(bytes, offset, length);
    if (count < 0) {
      requireWholeLine();
    }
    for (int i = 0; i < count; i++) {
      if (bytes[offset + i] == '\n') {
        if (column == LONGEST_LINE) {
          // The user's shell would take the rest of the paste for commands.
          terminal.transferTo(OutputStream.nullOutputStream());
        }
        requireWholeLine();
      } else {
        column++;
      }
    }
    return count;
  }

  private void requireWholeLine() throws IOException {
    if (column == LONGEST_LINE) {
      throw new IOException(
          "line "
              + line
              + ": the terminal keeps only 4,095 characters of a line, so this one may be cut short;"
              + " save the input in a file, and give that file's name");
    }
    line++;
    column = 0;
  }
}
