package gooseberry.internal.judge.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Linux's /proc. What has ended, is not ours, or is missing on this system reads as empty. */
final class LinuxProcFiles {
  private LinuxProcFiles() {}

  static List<String> list(String folder) {
    String[] names = new File("/proc", folder).list();
    return names == null ? List.of() : List.of(names);
  }

  static String read(String file) {
    try {
      return Files.readString(Path.of("/proc", file), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
