package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * A user's source file. Compilers get a copy of it in UTF-8, as a judge would.
 *
 * @param folder where the headers and modules that it names are
 */
record Source(String name, Path folder, String text) {
  /** The first of many thousands of characters that are all letters. */
  private static final int IDEOGRAPHS = 0x4E00;

  /** Reads a file in whatever encoding an editor or a shell has saved it. */
  static Source read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return new Source(
        String.valueOf(file.getFileName()),
        file.toRealPath().resolveSibling(""),
        decode(bytes).replaceFirst("^\uFEFF", ""));
  }

  private static String decode(byte[] bytes) {
    // Code is mostly ASCII, so UTF-16 has a zero in many of its even bytes or else its odd ones.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > bytes.length / 32) {
      return new String(bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    if (text.startsWith("\uFEFF") || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    // Any code page will do for comments. A name in another one needs each byte to be a letter.
    return Pattern.compile("[^\\p{ASCII}\\p{L}]")
        .matcher(new String(bytes, Charset.forName("windows-1251")))
        .replaceAll(sign -> Character.toString(IDEOGRAPHS + sign.group().charAt(0) % 0x1000));
  }
}
