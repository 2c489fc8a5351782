package org.tubeworks.control;

import java.util.List;
import java.util.Optional;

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

  /**
   * Chooses the input from all that is known. The default uses the state alone. A law that takes a
   * {@link Capability#HORIZON} may start at any step.
   *
   * @since 1.1
   */
  default Decision decide(Outlook outlook) throws ControlException {
    return decide(outlook.step(), outlook.state());
  }

  /**
   * What the last decision guarantees; empty for a law that guarantees nothing.
   *
   * @since 1.1
   */
  default Optional<Assurance> assurance() {
    return Optional.empty();
  }

  /**
   * Why the last decision's {@link Assurance} does not hold, as a clause in the past tense, such as
   * "tank.level could not be kept below its max". Empty if it holds, or the law cannot say.
   *
   * @since 1.2
   */
  default Optional<String> whyNotAssured() {
    return Optional.empty();
  }

  /**
   * What a user should be told at the start of a run, such as a horizon that was lengthened. It is
   * known as soon as the law is designed.
   *
   * @since 1.2
   */
  default List<Remark> notes() {
    return List.of();
  }

  /**
   * The exceptions so far on a thread that plans for this law, which went on without those plans. A
   * run's report and its summary.json show them as {@code plannerFaults}.
   *
   * @since 1.2
   */
  default PlannerFaults plannerFaults() {
    return PlannerFaults.NONE;
  }

  /**
   * Per state, how much one unit added to it after the last decision would move the closed loop
   * towards the limit that is in most danger. Empty if the law does not know.
   *
   * @since 1.1
   */
  default Optional<double[]> threat() {
    return Optional.empty();
  }

  /** Frees the solver sessions. */
  @Override
  default void close() {}
}
