package org.tubeworks.review.infeasibility;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * The terms on which a refusal is explained. Any thread may read the flag and the clock.
 *
 * @param cancelled ends the work at once, with a {@link java.util.concurrent.CancellationException}
 * @param refused runs as soon as there is a refusal to explain, on the caller's thread
 * @param listener gets the diagnosis so far, on the caller's thread: with the verdict, and then
 *     with each further remedy
 * @param clock in seconds; the search ends {@link #SECONDS} after it began
 */
public record Search(
    BooleanSupplier cancelled,
    Runnable refused,
    Consumer<Diagnosis> listener,
    DoubleSupplier clock) {
  /** By default a user waits for about ten seconds, with the program's start and the refusal. */
  public static final double SECONDS =
      Math.max(1, Integer.getInteger("tubeworks.searchSeconds", 6));

  /** On the wall clock, with no listener. */
  public static Search until(BooleanSupplier cancelled) {
    return new Search(cancelled, () -> {}, soFar -> {}, () -> System.nanoTime() * 1e-9);
  }

  public Search announcedBy(Runnable announcement) {
    return new Search(cancelled, announcement, listener, clock);
  }

  public Search reportingTo(Consumer<Diagnosis> newListener) {
    return new Search(cancelled, refused, newListener, clock);
  }

  public Search timedBy(DoubleSupplier newClock) {
    return new Search(cancelled, refused, listener, newClock);
  }
}
