package gooseberry.internal.judge.build;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import gooseberry.internal.judge.run.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A user's source file. Compilers get a copy of it in UTF-8, as a judge would.
 *
 * @param folders where the headers and modules that it names are: beside the file as it was named,
 *     and beside its target, in case that is a link
 */
record Source(String name, List<Path> folders, String text) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** A character beyond ASCII that is no letter, and so cannot be part of a name. */
  private static final Pattern SIGN = Pattern.compile("[^\\p{ASCII}\\p{L}]");

  /** The first of more than 0x1000 characters that are all letters. */
  private static final int IDEOGRAPHS = 0x4E00;

  /** Reads a file in whatever encoding an editor or a shell has saved it. */
  static Source read(Path file, Workspace workspace) throws IOException {
    Path besideName = file.toAbsolutePath().resolveSibling("").toRealPath();
    Path besideTarget = file.toRealPath().resolveSibling("");
    String text = decode(Files.readAllBytes(file)).replaceFirst("^" + BYTE_ORDER_MARK, "");
    List<Path> folders =
        List.of(workspace.spellable(besideName), workspace.spellable(besideTarget));
    return new Source(String.valueOf(file.getFileName()).replace('\uFFFD', '_'), folders, text);
  }

  Source withText(String otherText) {
    return new Source(name, folders, otherText);
  }

  /** Returns a line, counted from 1. Past the end, all are empty. */
  String line(int number) {
    return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
  }

  private static String decode(byte[] bytes) {
    // Code is mostly ASCII, so UTF-16 has a zero in many of its even bytes or else its odd ones.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    if (Math.max(zeros[0], zeros[1]) > bytes.length / 32) {
      return new String(bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
    String text = new String(bytes, UTF_8);
    if (text.startsWith(BYTE_ORDER_MARK) || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    // Any code page will do for comments. A name in another one needs each byte to be a letter.
    return SIGN.matcher(new String(bytes, Charset.forName("windows-1251")))
        .replaceAll(sign -> Character.toString(IDEOGRAPHS + sign.group().charAt(0) % 0x1000));
  }
}
