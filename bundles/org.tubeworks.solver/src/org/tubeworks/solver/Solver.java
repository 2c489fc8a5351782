package org.tubeworks.solver;

import java.util.Map;
import java.util.stream.Collectors;

/** The service that solves optimization problems. Implementations are safe to share by threads. */
public interface Solver extends Extension {
  /** Whether problems may have a quadratic objective. */
  boolean solvesQuadratic();

  /**
   * Opens a workspace for a series of problems.
   *
   * @param parameters the text of each declared parameter, by name
   */
  SolverSession open(Map<String, String> parameters);

  /** Opens a workspace with every parameter at its default. */
  default SolverSession open() {
    return open(
        parameters().stream().collect(Collectors.toMap(Parameter::name, Parameter::defaultValue)));
  }
}
