package org.tubeworks.cli.internal;

import java.util.function.BooleanSupplier;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.review.Diagnosis;
import org.tubeworks.study.LoadedStudy;

/** Ends a command that a controller refused with the reason and the remedies. */
final class Refusals {
  private Refusals() {}

  static CommandException explained(
      ControlException refusal, LoadedStudy study, Catalog catalog, BooleanSupplier interrupted) {
    if (refusal.kind() == ControlException.Kind.BAD_INPUT) {
      return CommandException.badInput(refusal.getMessage());
    }
    if (Terminal.isInteractive()) {
      Terminal.ERR.println("There is no plan. Looking for the reason and for remedies...");
    }
    Diagnosis diagnosis =
        Diagnosis.of(catalog, study.plant(), study.settings(), refusal, interrupted);
    return new CommandException(exitCode(diagnosis), diagnosis.text());
  }

  static int exitCode(Diagnosis diagnosis) {
    return diagnosis.verdict() == Diagnosis.Verdict.SOLVER_FAILURE
        ? ExitCode.FAULT
        : ExitCode.INFEASIBLE;
  }
}
