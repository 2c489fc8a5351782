package org.tubeworks.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;

/**
 * The processor time of all Java threads since it was made. The garbage collector and the JIT
 * compiler are not among them.
 */
final class ProcessorClock {
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final Map<Long, Long> latest = new HashMap<>();
  private final long before = read();

  /** A thread that has ended counts up to the last call before that. */
  double seconds() {
    return (read() - before) / 1e9;
  }

  private long read() {
    for (long id : threads.getAllThreadIds()) {
      latest.merge(id, Math.max(0, threads.getThreadCpuTime(id)), Math::max);
    }
    return latest.values().stream().mapToLong(Long::longValue).sum();
  }
}
