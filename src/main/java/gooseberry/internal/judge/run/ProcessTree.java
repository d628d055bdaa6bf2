package gooseberry.internal.judge.run;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * A process and all that it starts.
 *
 * <p>A child whose parent has ended is no longer anyone's descendant. So descendants are remembered
 * when seen, and all carry a mark in their environment, by which Linux lets us find the orphans.
 */
final class ProcessTree implements AutoCloseable {
  /** The most rounds of ending orphans. One is not enough, since a process may fork meanwhile. */
  private static final int ROUNDS = 200;

  /** The addresses that a process reserves only if it was built with a sanitizer: 16 TB. */
  private static final long SANITIZER_KILOBYTES = 16L << 30;

  /** Such a process takes about this many bytes for each of the program's own. */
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
      members.addAll(descendantsOf(root.toHandle()));
    }
    return members;
  }

  /**
   * Returns a process's descendants, or none if it ends while they are listed. Java then knows it
   * only by its id. Windows reuses ids, and an orphan keeps its dead parent's, so the list could
   * hold any of the user's programs.
   */
  static List<ProcessHandle> descendantsOf(ProcessHandle parent) {
    List<ProcessHandle> listed = parent.descendants().toList();
    return parent.isAlive() ? listed : List.of();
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
      List<ProcessHandle> marked = findMarked();
      if (marked.isEmpty()) {
        return;
      }
      marked.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private List<ProcessHandle> findMarked() {
    List<ProcessHandle> marked = new ArrayList<>();
    for (String id : LinuxProcFiles.list("")) {
      if (!older.contains(id) && environmentOf(id).contains(mark)) {
        ProcessHandle.of(Long.parseLong(id)).ifPresent(marked::add);
      }
    }
    return marked;
  }

  /** While a process starts another program, its environment reads as empty for a moment. */
  private static String environmentOf(String id) {
    for (int round = 1; ; round++) {
      String environment = LinuxProcFiles.read(id + "/environ");
      // What has ended, or is another user's, shows no program.
      if (!environment.isEmpty() || round == ROUNDS || !LinuxProcFiles.exists(id + "/exe")) {
        return environment;
      }
      LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
    }
  }

  /** Returns the number in a line of a process's status, such as "VmRSS: 3412 kB"; 0 if none. */
  private static long kilobytes(String status, String field) {
    int start = status.indexOf(field);
    if (start < 0) {
      return 0;
    }
    int end = status.indexOf("kB", start);
    return Long.parseLong(status.substring(start + field.length(), end).trim());
  }
}
