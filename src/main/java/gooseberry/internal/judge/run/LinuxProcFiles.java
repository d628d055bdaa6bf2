package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Linux's /proc. What has ended, is not ours, or is missing on this system reads as empty. */
final class LinuxProcFiles {
  /** On another system, a folder of that name says nothing of our processes. */
  private static final boolean LINUX = "Linux".equals(System.getProperty("os.name"));

  private LinuxProcFiles() {}

  static List<String> list(String folder) {
    String[] names = LINUX ? new File("/proc", folder).list() : null;
    return names == null ? List.of() : List.of(names);
  }

  static boolean exists(String file) {
    return LINUX && new File("/proc", file).exists();
  }

  static String read(String file) {
    if (!LINUX) {
      return "";
    }
    // Unlike a channel, this stream still reads on a thread that has been interrupted.
    try (InputStream bytes = new FileInputStream("/proc/" + file)) {
      // Its readAllBytes would seek, which these files refuse.
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      bytes.transferTo(text);
      return text.toString(ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
