package gooseberry.internal.judge;

import com.sun.management.OperatingSystemMXBean;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.lang.management.ManagementFactory;

/** How many tests to run at once. */
public final class Jobs {
  /** More are never run at once: the judge holds two inputs for each. */
  public static final int MOST = 64;

  private Jobs() {}

  /** Returns the number wanted, as far as no run can then take another's room on the disk. */
  public static int capped(int wanted, long usableBytes) {
    long runsThatFit = Math.max(1, usableBytes / Runner.ROOM_BYTES);
    return (int) Math.min(Math.min(wanted, MOST), runsThatFit);
  }

  /** Returns the number that suits this machine. */
  public static int usual() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return fitting(system.getAvailableProcessors(), system.getTotalMemorySize());
  }

  /** Returns one for each core, as far as runs at the memory limit fit in half the memory. */
  static int fitting(int cores, long memoryBytes) {
    long runsThatFit = memoryBytes / 2 / ((long) Limits.CONTEST_MEGABYTES << 20);
    return (int) Math.max(1, Math.min(cores, runsThatFit));
  }
}
