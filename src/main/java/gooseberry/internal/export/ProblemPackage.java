package gooseberry.internal.export;

import gooseberry.internal.scratch.ScratchFolder;
import gooseberry.internal.seasons.suite.Suite;
import gooseberry.internal.seasons.suite.TestFile;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts a problem package in its place: it is written aside, and moved in once it is whole. */
public final class ProblemPackage {
  private ProblemPackage() {}

  /** Fills a new or empty folder, or makes a new zip if the name ends in .zip. */
  public static void write(Path place) throws IOException, InterruptedException {
    write(place, Suite.tests());
  }

  static void write(Path place, List<TestFile> tests) throws IOException, InterruptedException {
    Path target = place.toAbsolutePath();
    boolean zip =
        target.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && !Files.isDirectory(target);
    boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    if (exists && zip) {
      throw refusal("it exists already, and is left as it is; choose another name");
    }
    if (exists && !(Files.isDirectory(target) && children(target).isEmpty())) {
      throw refusal("it exists and is not an empty folder; name a new or empty one");
    }
    try (ScratchFolder scratch = new ScratchFolder(nearestFolder(target))) {
      Path staged = scratch.folder.resolve("package");
      if (zip) {
        writeZip(staged, tests);
      } else {
        Contents.write(staged, tests);
      }
      if (exists) {
        for (Path child : children(staged)) {
          Files.move(child, target.resolve(staged.relativize(child)));
        }
      } else {
        Files.createDirectories(target.getParent());
        Files.move(staged, target);
      }
    }
  }

  /**
   * Unlike a ZipOutputStream, the zip file system keeps permissions. It also gives each folder an
   * entry, which is how DOMjudge finds the submissions.
   */
  private static void writeZip(Path file, List<TestFile> tests)
      throws IOException, InterruptedException {
    try (FileSystem zip =
        FileSystems.newFileSystem(
            file, Map.of("create", true, "enablePosixFileAttributes", true))) {
      Contents.write(zip.getPath("/"), tests);
    } catch (ClosedByInterruptException e) {
      Thread.interrupted();
      throw new InterruptedException();
    }
  }

  /** Returns the target or its closest ancestor that exists, so that a move is only a renaming. */
  private static Path nearestFolder(Path target) throws IOException {
    Path existing = target;
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(existing + " is not a folder");
    }
    return existing;
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  /** Returns an error whose type tells it from a write that failed. */
  private static FileSystemException refusal(String reason) {
    return new FileSystemException(null, null, reason);
  }
}
