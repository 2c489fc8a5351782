package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__DENOMINATOR;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__NUMERATOR;

import org.tubeworks.model.Transfer;
import org.tubeworks.study.values.StudyLimits;

/** A transfer function must be proper, and of an order that its coefficients can carry. */
final class TransferRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    for (Transfer transfer : inspection.study().getTransfers()) {
      if (inspection.isFaulty(transfer, TRANSFER__DENOMINATOR)) {
        continue;
      }
      int order = inspection.polynomial(transfer, TRANSFER__DENOMINATOR).length - 1;
      int degree = inspection.polynomial(transfer, TRANSFER__NUMERATOR).length - 1;
      if (order < 0) {
        inspection.error(
            transfer,
            TRANSFER__DENOMINATOR,
            "The denominator is zero.",
            "Give its coefficients, such as 16.7 1, or leave it out for a plain gain.");
      } else if (order > StudyLimits.MAX_TRANSFER_ORDER) {
        inspection.error(
            transfer,
            TRANSFER__DENOMINATOR,
            "The order is " + order + ", and the limit is " + StudyLimits.MAX_TRANSFER_ORDER + ".",
            "State dead time as delay, split the transfer into several that add up, or give the"
                + " subsystem matrices.");
      } else if (degree > order) {
        inspection.error(
            transfer,
            TRANSFER__NUMERATOR,
            "The transfer is improper: the numerator has degree "
                + degree
                + " and the denominator "
                + order
                + ", so the output would need the future of its input.",
            inspection.study().isContinuous()
                ? "List falling powers of s, and add a fast lag such as 0.1 s + 1 to a derivative."
                : "List falling powers of z; pad coefficients of 1/z with zeros to one length.");
      } else if (degree < 0) {
        inspection.warn(
            transfer,
            TRANSFER__NUMERATOR,
            "The numerator is zero, so the transfer has no effect.",
            "Remove the transfer, or give it a gain.");
      }
    }
  }
}
