package gooseberry.internal.cli;

import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.scratch.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;

/** Writes the files that users name, without harm to what is there. */
final class UserFiles {
  /** The bytes of a file, made while they are written. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Why a source for which {@link #isSpecial} holds is not read. */
  static final String SPECIAL = "it is a pipe, a socket or a device, not a file";

  private UserFiles() {}

  /**
   * Returns whether reading a path may wait for ever. On Windows no pipe lies in a folder, and Java
   * calls any file with a reparse point irregular.
   */
  static boolean isSpecial(Path path) {
    boolean isUsual = Files.isRegularFile(path) || Files.isDirectory(path);
    return !Runner.WINDOWS && !isUsual && Files.exists(path);
  }

  /**
   * Returns whether there is no such file. Where {@link File#exists} only says no, this fails if
   * the system cannot tell, as in a folder that the user may not enter.
   */
  static boolean isMissing(File file) throws UserError {
    if (file.exists()) {
      return false;
    }
    try {
      Files.readAttributes(file.toPath(), BasicFileAttributes.class);
      return true;
    } catch (NoSuchFileException | InvalidPathException e) {
      return true;
    } catch (IOException e) {
      throw UserError.reading(file.getPath(), e);
    }
  }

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
    boolean exists = !chosen.getPath().isEmpty() && chosen.isDirectory();
    boolean usable =
        exists && chosen.getAbsolutePath().codePoints().allMatch(UserFiles::fitsClassPath);
    return usable ? chosen.toPath() : Path.of(System.getProperty("java.io.tmpdir"));
  }

  static ScratchFolder scratchFolder() throws UserError {
    Path parent = temporaryFolder();
    try {
      return new ScratchFolder(parent);
    } catch (IOException e) {
      throw UserError.writing("a temporary folder in " + parent, e);
    }
  }

  /** Java puts U+FFFD for what it cannot spell, and the emoji lie above that. */
  private static boolean fitsClassPath(int codePoint) {
    return codePoint != File.pathSeparatorChar && codePoint < 0xFFFD;
  }

  static boolean holdsSomething(Path file) {
    return Files.isRegularFile(file) && file.toFile().length() > 0;
  }

  /** Fails if writing the file would destroy something, or plainly cannot work. */
  static void requireFree(Path file) throws UserError {
    requireReachable(file);
    Path folder = file.toAbsolutePath().getParent();
    String obstacle;
    if (folder == null || Files.isDirectory(file)) {
      obstacle = "it is a folder";
    } else if (isMissing(folder.toFile())) {
      obstacle = "its folder does not exist";
    } else if (!Files.isDirectory(folder)) {
      obstacle = folder + " is not a folder";
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      obstacle = "permission denied";
    } else if (holdsSomething(file)) {
      obstacle = "it exists already, and is left as it is; choose another name";
    } else {
      return;
    }
    throw UserError.writing(
        file.toString(), new FileSystemException(file.toString(), null, obstacle));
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

  /** Writes a file that {@link #requireFree} allows, of any size. It appears only once whole. */
  static void stream(Path file, Content content) throws UserError {
    requireFree(file);
    try {
      if (!Files.exists(file)) {
        writeThroughDraft(file, content);
      } else if (Files.isRegularFile(file)) {
        writeThroughDraft(file.toRealPath(), content, StandardCopyOption.ATOMIC_MOVE);
      } else {
        writeInPlace(file, content); // A device or a pipe.
      }
    } catch (IOException e) {
      throw UserError.writing(file.toString(), e);
    }
  }

  /** Replaces a file in one step, so that a failed write leaves the old one whole. */
  static void replace(Path file, byte[] bytes) throws UserError {
    try {
      writeThroughDraft(file.toRealPath(), out -> out.write(bytes), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw UserError.writing(file.toString(), e);
    }
  }

  /** Writes a draft beside the file and renames it. Only an atomic move replaces what is there. */
  private static void writeThroughDraft(Path file, Content content, StandardCopyOption... move)
      throws IOException {
    Path draft = file.resolveSibling(".gooseberry-" + UUID.randomUUID());
    draft.toFile().deleteOnExit(); // Ctrl-C skips the finally below.
    try {
      writeInPlace(draft, content);
      Files.move(draft, file, move);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeInPlace(Path file, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      content.writeTo(out);
    }
  }
}
