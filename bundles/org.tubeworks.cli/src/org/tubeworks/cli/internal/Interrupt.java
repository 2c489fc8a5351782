package org.tubeworks.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Gives a command time to save its work after Ctrl-C or a scheduler's termination signal. */
final class Interrupt {
  private static final int GRACE_SECONDS = 60;
  private static final CountDownLatch COMMAND_ENDED = new CountDownLatch(1);
  private static volatile boolean requested;

  private Interrupt() {}

  /** From now on a signal only raises the returned flag, and the process waits for the command. */
  static BooleanSupplier watch() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interrupt::awaitCommand));
    return () -> requested;
  }

  static void commandEnded() {
    COMMAND_ENDED.countDown();
  }

  private static void awaitCommand() {
    requested = true;
    try {
      COMMAND_ENDED.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
