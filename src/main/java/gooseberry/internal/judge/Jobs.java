package gooseberry.internal.judge;

import com.sun.management.OperatingSystemMXBean;
import gooseberry.internal.judge.run.Runner;
import gooseberry.internal.problem.Limits;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;

/** How many tests to run at once. */
public final class Jobs {
  /** More are never run at once: the judge holds two inputs for each. */
  private static final int MOST = 64;

  private Jobs() {}

  /**
   * Returns the number wanted, as far as no run can then take another's room in the folder. If the
   * room lowers it, a note says so.
   */
  public static int capped(int wanted, File folder, Consumer<String> notes) {
    int jobs = Math.min(wanted, MOST);
    long usableBytes = folder.getUsableSpace();
    // A file system that does not know reports 0. One that is full fails the first write.
    long runsThatFit = usableBytes == 0 ? jobs : Math.max(1, usableBytes / Runner.ROOM_BYTES);
    if (runsThatFit < jobs) {
      notes.accept(
          folder + " has room only for --jobs " + runsThatFit + "; TMPDIR chooses another folder");
    }
    return (int) Math.min(jobs, runsThatFit);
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
