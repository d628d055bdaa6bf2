package gooseberry.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** The text files that the build puts beside this package's classes. */
final class Resources {
  private Resources() {}

  static boolean exists(String name) {
    return Resources.class.getResource(name) != null;
  }

  static String read(String name) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("this build lacks " + name + "; rebuild it with mvn package");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
