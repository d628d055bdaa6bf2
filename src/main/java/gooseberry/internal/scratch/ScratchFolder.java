package gooseberry.internal.scratch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A temporary folder that is gone when its owner is done, even after Ctrl-C. A shutdown interrupts
 * the owning thread and waits for it to close the folder, so all clean-up takes the ordinary path.
 */
public final class ScratchFolder implements AutoCloseable {
  private static final int GRACE_SECONDS = 20;

  /** A folder that cannot be deleted is tried this often, with this pause between. */
  private static final int MOST_TRIES = 100;

  private static final Duration PAUSE = Duration.ofMillis(30);

  private final CountDownLatch closed = new CountDownLatch(1);
  public final Path folder;

  /** Makes a new folder inside {@code parent}, owned by the calling thread. */
  public ScratchFolder(Path parent) throws IOException {
    Thread owner = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(owner)));
    try {
      folder = Files.createTempDirectory(parent, ".gooseberry-").toAbsolutePath();
    } catch (IOException | RuntimeException | Error e) {
      closed.countDown();
      throw e;
    }
  }

  /** Deletes a folder and all that it holds. Links are removed, not followed. */
  public static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      deletePatiently();
    } finally {
      closed.countDown();
    }
  }

  /** Windows holds a process's folder for a moment after the process has ended. */
  private void deletePatiently() throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        delete(folder);
        return;
      } catch (FileSystemException e) {
        if (tries == MOST_TRIES) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  private void stop(Thread owner) {
    try {
      if (closed.getCount() > 0) {
        owner.interrupt();
        if (!closed.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
          close();
        }
      }
    } catch (InterruptedException | IOException | UncheckedIOException e) {
      // The JVM is halting, and there is no one left to tell.
      closed.countDown();
    }
  }
}
