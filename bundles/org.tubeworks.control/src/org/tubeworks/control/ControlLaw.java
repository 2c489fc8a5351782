package org.tubeworks.control;

/** A running controller. */
public interface ControlLaw extends AutoCloseable {
  /**
   * Chooses the input. Steps come in order from 0.
   *
   * @param state the whole plant's measured state, in the user's units
   * @throws ControlException when there is no input to give
   * @throws java.util.concurrent.CancellationException when the task was cancelled
   */
  Decision decide(int step, double[] state) throws ControlException;

  /** Frees the solver sessions. */
  @Override
  default void close() {}
}
