package gooseberry.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes the files that users name, without harm to what is there. */
final class UserFiles {
  private UserFiles() {}

  /** Fails if Java would look for the file in another folder than the working one. */
  static void requireReachable(Path file) throws UserError {
    String folder = System.getProperty("user.dir");
    if (!file.isAbsolute() && !Main.canSpell(folder)) {
      throw UserError.spelling("the working folder " + folder);
    }
  }

  /**
   * Returns the folder that TMPDIR names, or Java's own if that one is missing or cannot be on a
   * class path: for a separator, an emoji, or bytes that Java could not spell.
   */
  static Path temporaryFolder() {
    File chosen = new File(System.getenv().getOrDefault("TMPDIR", ""));
    return chosen.isDirectory()
            && !chosen.getPath().isEmpty()
            && chosen
                .getAbsolutePath()
                .codePoints()
                .allMatch(point -> point != File.pathSeparatorChar && point < 0xFFFD)
        ? chosen.toPath()
        : Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** Fails if writing the file would destroy something, or plainly cannot work. */
  static void requireFree(Path file) throws UserError {
    requireReachable(file);
    Path folder = file.toAbsolutePath().getParent();
    String obstacle = "";
    if (folder == null || Files.isDirectory(file)) {
      obstacle = "it is a folder";
    } else if (!Files.isDirectory(folder)) {
      obstacle = "its folder does not exist";
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      obstacle = "permission denied";
    } else if (Files.isRegularFile(file) && file.toFile().length() > 0) {
      obstacle = "it exists already, and is left as it is; choose another name";
    }
    if (!obstacle.isEmpty()) {
      throw UserError.writing(file.toString(), new IOException(obstacle));
    }
  }

  /** Writes a file that {@link #requireFree} allows. */
  static void create(Path file, byte[] bytes) throws UserError {
    requireFree(file);
    boolean existed = Files.exists(file);
    try {
      try {
        Files.write(file, bytes);
      } catch (IOException e) {
        if (!existed) {
          Files.deleteIfExists(file);
        }
        throw e;
      }
    } catch (IOException e) {
      throw UserError.writing(file.toString(), e);
    }
  }

  /** Replaces a file in one step, so that a failed write leaves the old one whole. */
  static void replace(Path file, byte[] bytes) throws UserError {
    try {
      Path real = file.toRealPath();
      Path draft = real.resolveSibling(".gooseberry-" + UUID.randomUUID());
      try {
        Files.move(Files.write(draft, bytes), real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw UserError.writing(file.toString(), e);
    }
  }
}
