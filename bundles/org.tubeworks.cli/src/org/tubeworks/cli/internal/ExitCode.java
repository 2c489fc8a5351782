package org.tubeworks.cli.internal;

import org.tubeworks.control.ControlException;

/** The exit codes that scripts rely on. */
final class ExitCode {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int LIMIT_BROKEN = 4;

  /** What a shell reports after Ctrl-C. */
  static final int INTERRUPTED = 130;

  private ExitCode() {}

  static int of(ControlException.Kind kind) {
    return switch (kind) {
      case BAD_INPUT -> BAD_INPUT;
      case NO_DESIGN, INFEASIBLE -> INFEASIBLE;
      case SOLVER_FAILURE -> FAULT;
    };
  }
}
