package org.tubeworks.simulation;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Zonotope;

/**
 * The signals and limit sets of one subsystem of a run.
 *
 * @param name the subsystem's name
 * @param states its states
 * @param inputs its inputs
 * @param stateSet a limit in place of the states' min and max
 * @param inputSet a limit in place of the inputs' min and max
 * @param terminalSet a limit in place of the states' finalMin and finalMax
 */
public record Part(
    String name,
    List<Signal> states,
    List<Signal> inputs,
    Optional<Zonotope> stateSet,
    Optional<Zonotope> inputSet,
    Optional<Zonotope> terminalSet) {

  static Part of(Subsystem source) {
    return new Part(
        source.name(),
        source.states(),
        source.inputs(),
        source.stateSet(),
        source.inputSet(),
        source.terminalSet());
  }
}
