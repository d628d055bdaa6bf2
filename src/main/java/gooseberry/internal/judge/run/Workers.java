package gooseberry.internal.judge.run;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Threads that run programs in the background. Once it is closed, none of those is left. */
public final class Workers implements AutoCloseable {
  private final ExecutorService threads;

  /** Tasks start in the order in which they were given, and {@code count} of them run at once. */
  public Workers(int count) {
    threads = Executors.newFixedThreadPool(count);
  }

  public <T> Future<T> start(Callable<T> task) {
    return threads.submit(task);
  }

  /** Waits for a task, and returns or throws what it did. */
  public static <T> T resultOf(Future<T> task) throws IOException, InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new CompletionException(e.getCause());
    }
  }

  /**
   * Interrupts the tasks, which makes each end its program, and waits for that even after Ctrl-C.
   */
  @Override
  public void close() {
    threads.shutdownNow();
    boolean interrupted = false;
    while (!threads.isTerminated()) {
      try {
        threads.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
