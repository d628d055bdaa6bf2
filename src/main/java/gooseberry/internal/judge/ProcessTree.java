package gooseberry.internal.judge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * A process and all that it starts.
 *
 * <p>A child whose parent has ended is no longer anyone's descendant. So descendants are remembered
 * when seen, and all carry a mark in their environment, by which Linux lets us find the orphans.
 */
final class ProcessTree implements AutoCloseable {
  /** A process may fork as it is ended, so ending takes rounds; this many at most. */
  private static final int ROUNDS = 200;

  private final String mark = UUID.randomUUID().toString();
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final Process root;

  ProcessTree(ProcessBuilder builder) throws IOException {
    builder.environment().put("GOOSEBERRY_RUN", mark);
    root = builder.start();
    members.add(root.toHandle());
  }

  Process root() {
    return root;
  }

  /** Looks for new descendants, and forgets those that have ended. */
  void refresh() {
    members.removeIf(member -> !member.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(members::add);
    }
  }

  /** Returns the resident memory of all members, or the peak of one if more; 0 where unknown. */
  long residentBytes() {
    long sum = 0;
    long peak = 0;
    for (ProcessHandle member : members) {
      String status = read(member, "status");
      sum += kilobytes(status, "VmRSS:");
      peak = Math.max(peak, kilobytes(status, "VmHWM:"));
    }
    return 1024 * Math.max(sum, peak);
  }

  /** Ends every member. */
  @Override
  public void close() {
    refresh();
    members.forEach(ProcessHandle::destroyForcibly);
    root.onExit().join();
    for (int round = 0; round < ROUNDS; round++) {
      List<ProcessHandle> marked =
          ProcessHandle.allProcesses()
              .filter(process -> read(process, "environ").contains(mark))
              .toList();
      if (marked.isEmpty()) {
        return;
      }
      marked.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static long kilobytes(String status, String field) {
    int start = status.indexOf(field);
    return start < 0
        ? 0
        : Long.parseLong(
            status.substring(start + field.length(), status.indexOf("kB", start)).trim());
  }

  /** Returns one of a process's files in /proc, or "" if it has ended, is not ours, or has none. */
  private static String read(ProcessHandle process, String name) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process.pid()), name), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
