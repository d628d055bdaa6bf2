package gooseberry.internal.judge.run;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Times a run as an idle machine would: by the clock, less the time that its threads stood waiting
 * for a core. Sleep counts, and threads that work side by side count once.
 *
 * <p>Linux reports the waits. They are read every 40 ms, so those since the last reading, and those
 * of a thread that lives less long, are not excused. Elsewhere none are known, which leaves the
 * clock. That stops when the judge does, as after Ctrl-Z or in a laptop's sleep.
 */
final class Stopwatch {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Ticks come every few milliseconds. Of a longer silence, only so many nanoseconds count. */
  private static final long LONGEST_TICK = 100_000_000;

  private long lastTick = System.nanoTime();
  private long clock;

  /** The last readings, in nanoseconds. They outlive their threads and processes. */
  private final Map<String, Long> waitOfThread = new HashMap<>();

  private final Map<ProcessHandle, Long> workOfProcess = new HashMap<>();
  private long workOfBusiestThread;
  private long waited;

  /** Moves the clock on. */
  void tick() {
    long now = System.nanoTime();
    clock += Math.min(now - lastTick, LONGEST_TICK);
    lastTick = now;
  }

  /** Takes a reading of the run's live processes. */
  void read(Collection<ProcessHandle> processes) {
    for (ProcessHandle process : processes) {
      process
          .info()
          .totalCpuDuration()
          .ifPresent(work -> workOfProcess.put(process, work.toNanos()));
      for (String thread : LinuxProcFiles.list(process.pid() + "/task")) {
        readThread(process, thread);
      }
    }
    // Waits can overlap, but not even an idle machine would have done the work faster than this.
    long least = Math.max(workOfBusiestThread, work() / CORES);
    clock = Math.max(clock, least);
    waited = Math.min(waited, clock - least);
  }

  /** Returns the time that counts. Since the last reading, all of it does. */
  Duration time() {
    return clock().minusNanos(waited);
  }

  boolean isPast(Duration limit) {
    return time().compareTo(limit) > 0;
  }

  Duration clock() {
    return Duration.ofNanos(clock);
  }

  /** Returns the CPU time, where the system reports it, and the clock time. */
  String summary() {
    String byTheClock = seconds(clock) + " by the clock";
    return workOfProcess.isEmpty() ? byTheClock : seconds(work()) + " of CPU time, " + byTheClock;
  }

  private void readThread(ProcessHandle process, String thread) {
    // "52071 9018 3": the time on a core, the time in the queue for one, and the number of turns.
    String[] fields =
        LinuxProcFiles.read(process.pid() + "/task/" + thread + "/schedstat").split(" ", 3);
    if (fields.length == 3) {
      workOfBusiestThread = Math.max(workOfBusiestThread, Long.parseLong(fields[0]));
      long wait = Long.parseLong(fields[1]);
      waited += Math.max(0, wait - waitOfThread.getOrDefault(thread, 0L));
      waitOfThread.put(thread, wait);
    }
  }

  private long work() {
    return workOfProcess.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String seconds(long nanos) {
    return String.format(Locale.ROOT, "%.2f s", nanos / 1e9);
  }
}
