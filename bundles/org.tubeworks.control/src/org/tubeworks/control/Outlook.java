package org.tubeworks.control;

import java.util.Optional;

/**
 * All that a controller knows at one step, in the user's units. Immutable. Signals and loads are
 * indexed as in {@link Plant#signals} and {@link Plant#loads}. Tubeworks implements it, and later
 * releases may add default methods.
 *
 * @since 1.1
 */
public interface Outlook {
  int step();

  /** The measured or estimated state; a copy. */
  double[] state();

  /** Whether the newest readings were all there, and agree with the study's bounds. */
  boolean isWithinBounds();

  /** A signal's reference at this or a later step. If it is held, that is its present value. */
  double reference(int signal, int step);

  /** The mean, over a run of steps, of the forecast plus its present gap from the reference. */
  double forecast(int signal, int firstStep, int length);

  /** A load's likeliest value at this or a later step, which the cost should assume. */
  double load(int load, int step);

  /** The middle of the values of a load that the limits must be kept for. */
  double loadCenter(int load, int step);

  /** The first time after a given one at which a load's center may change; infinite for never. */
  double nextLoadChange(double time);

  /**
   * The profile from which a load's {@link #loadCenter} differs by a constant; empty if there is
   * none.
   *
   * @since 1.2
   */
  default Optional<Profile> loadSchedule(int load) {
    return Optional.empty();
  }

  /** What is expected to be added to a state at every step, beyond the model and its loads. */
  double drift(int state);

  /** The part of {@link #drift} that lies beyond the study's bounds; zero while they hold. */
  double excessDrift(int state);

  /** By how much a signal's readings are expected to stay above the model's value for it. */
  double readingOffset(int signal);

  /**
   * Whether {@link #loadCenter} and {@link #excessDrift} are known to be those of another outlook,
   * so that a trajectory under one is a trajectory under both.
   */
  default boolean hasSameCenter(Outlook other) {
    return false;
  }

  /** Whether a signal's {@link #reference} is known to be that of an earlier outlook. */
  default boolean hasSameReference(int signal, Outlook earlier) {
    return false;
  }
}
