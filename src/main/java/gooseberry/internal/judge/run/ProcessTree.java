package gooseberry.internal.judge.run;

import java.io.IOException;
import java.util.HashSet;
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

  /** Only a sanitizer reserves 16 TB of addresses, and it takes about three bytes for one. */
  private static final long SANITIZER_KILOBYTES = 16L << 30;

  private static final int SANITIZER_FACTOR = 3;

  private final String mark = UUID.randomUUID().toString();
  private final Set<ProcessHandle> members = new LinkedHashSet<>();

  /** What /proc held before the start, and so need not be searched for the mark. */
  private final Set<String> older = new HashSet<>(LinuxProcFiles.list(""));

  final Process root;

  ProcessTree(ProcessBuilder builder) throws IOException {
    builder.environment().put("GOOSEBERRY_RUN", mark);
    root = builder.start();
    members.add(root.toHandle());
  }

  /** Looks for new descendants, forgets those that have ended, and returns the members. */
  Set<ProcessHandle> refresh() {
    members.removeIf(member -> !member.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(members::add);
    }
    return members;
  }

  /** Returns the resident memory of all members, or the peak of one if more; 0 where unknown. */
  long residentBytes() {
    long sum = 0;
    long peak = 0;
    for (ProcessHandle member : members) {
      String status = LinuxProcFiles.read(member.pid() + "/status");
      int factor = kilobytes(status, "VmSize:") > SANITIZER_KILOBYTES ? SANITIZER_FACTOR : 1;
      sum += kilobytes(status, "VmRSS:") / factor;
      peak = Math.max(peak, kilobytes(status, "VmHWM:") / factor);
    }
    return 1024 * Math.max(sum, peak);
  }

  /** Ends every member. */
  @Override
  public void close() {
    refresh().forEach(ProcessHandle::destroyForcibly);
    root.onExit().join();
    for (int round = 0; round < ROUNDS; round++) {
      List<ProcessHandle> marked =
          LinuxProcFiles.list("").stream()
              .filter(
                  id -> !older.contains(id) && LinuxProcFiles.read(id + "/environ").contains(mark))
              .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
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
}
