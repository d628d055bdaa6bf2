package gooseberry.internal.text;

import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;

/**
 * A second thread that parses chunks ahead of the reader. It takes the newest while the reader
 * needs the oldest, so they seldom meet, and the reader parses whatever the helper has not got to.
 */
final class ParserThread implements Runnable {
  private final BlockingDeque<Chunk> offered = new LinkedBlockingDeque<>();
  private final Thread thread = new Thread(this, "gooseberry-parser");

  ParserThread() {
    thread.setDaemon(true);
    thread.start();
  }

  void offer(Chunk chunk) {
    offered.addLast(chunk);
  }

  void withdraw(Chunk chunk) {
    offered.remove(chunk);
  }

  void stop() {
    thread.interrupt();
  }

  @Override
  public void run() {
    try {
      while (true) {
        offered.takeLast().parse();
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // An unfinished chunk is parsed again by the reader, which reports any error itself.
      offered.clear();
    }
  }
}
