package org.tubeworks.control.support;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Zonotope;

/** The three limits of a subsystem. The last state is under both STATE and FINAL. */
public enum LimitKind {
  STATE("stateSet"),
  INPUT("inputSet"),
  FINAL("terminalSet");

  private final String setName;

  LimitKind(String setName) {
    this.setName = setName;
  }

  /** The study element that gives this limit as a zonotope. */
  public String setName() {
    return setName;
  }

  public List<Signal> signals(Subsystem part) {
    return this == INPUT ? part.inputs() : part.states();
  }

  /** The zonotope that stands in place of the signals' own limits. */
  public Optional<Zonotope> set(Subsystem part) {
    return switch (this) {
      case STATE -> part.stateSet();
      case INPUT -> part.inputSet();
      case FINAL -> part.terminalSet();
    };
  }
}
