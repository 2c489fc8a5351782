package org.tubeworks.review.internal.infeasibility;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An allowance of processor time for the thread that made it, so that a busy machine finds the same
 * remedies as an idle one. Any thread may ask.
 */
final class Budget {
  /** Waiting uses no processor time, so the wall clock counts too, at this fraction. */
  private static final double WALL_SHARE = 0.2;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final long owner = Thread.currentThread().getId();
  private final long wallStart = System.nanoTime();
  private final long processorStart = processorNanos();
  private final double seconds;
  private final AtomicBoolean ranOut;

  Budget(double seconds) {
    this(seconds, new AtomicBoolean());
  }

  private Budget(double seconds, AtomicBoolean ranOut) {
    this.seconds = seconds;
    this.ranOut = ranOut;
  }

  /** Half of what is left. What it uses, this one uses too. */
  Budget half() {
    return new Budget(left() / 2, ranOut);
  }

  boolean isSpent() {
    boolean spent = left() <= 0;
    if (spent) {
      ranOut.set(true);
    }
    return spent;
  }

  /** Whether this budget or a part of it was ever found spent. */
  boolean ranOut() {
    return ranOut.get();
  }

  private double left() {
    return seconds
        - Math.max(processorNanos() - processorStart, WALL_SHARE * (System.nanoTime() - wallStart))
            / 1e9;
  }

  private long processorNanos() {
    return threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(owner) : 0;
  }
}
