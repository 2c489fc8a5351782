package org.tubeworks.control.hierarchical.upper;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.TubeSlice;
import org.tubeworks.control.design.Margins;

/** The sized tube of one plan. Its defaults are those of no tube at all. */
public interface Tube {
  /** All that it takes from the limits. */
  default Margins margins() {
    return Margins.NONE;
  }

  /** What disturbances alone can bring about. */
  default Margins errorMargins() {
    return margins();
  }

  /** What a subsystem's fast controller may do; empty if it must follow the plan. */
  default Optional<LocalRoom> room(int subsystem) {
    return Optional.empty();
  }

  /** Per subsystem, a zonotope around the plan that holds the tube at this step and the next. */
  default List<TubeSection> sections(int step) {
    return List.of();
  }

  /** The tube at a step, where the sections are not exact. */
  default Optional<TubeSlice> slice(int step) {
    return Optional.empty();
  }
}
