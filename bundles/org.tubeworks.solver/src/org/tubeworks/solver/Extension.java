package org.tubeworks.solver;

import java.util.List;
import java.util.Optional;

/** What every swappable service shares: solvers, set encodings, costs and controllers. */
public interface Extension {
  /** The word that a study file uses for this service. */
  String id();

  /** One line for lists and help. */
  String description();

  /** The settings that a study may give this service. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Why this service cannot be used on this machine and how to get it; empty when it can. */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }
}
