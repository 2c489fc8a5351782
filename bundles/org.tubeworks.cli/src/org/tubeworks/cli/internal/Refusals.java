package org.tubeworks.cli.internal;

import java.util.function.BooleanSupplier;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.study.LoadedStudy;

/** Ends a command that a controller refused with the reason and the remedies. */
final class Refusals {
  private Refusals() {}

  /** Prints them as they are found. */
  static CommandException explained(
      ControlException refusal, LoadedStudy study, Catalog catalog, BooleanSupplier interrupted) {
    if (refusal.kind() == ControlException.Kind.BAD_INPUT) {
      return CommandException.badInput(refusal.getMessage());
    }
    DiagnosisPrinter printer = new DiagnosisPrinter(Terminal.ERR, any -> "error: ");
    Diagnosis diagnosis = Diagnosis.of(study, catalog, refusal, printer.search(interrupted));
    printer.accept(diagnosis);
    return CommandException.reported(exitCode(diagnosis));
  }

  static int exitCode(Diagnosis diagnosis) {
    return diagnosis.verdict() == Diagnosis.Verdict.SOLVER_FAILURE
        ? ExitCode.FAULT
        : ExitCode.INFEASIBLE;
  }
}
