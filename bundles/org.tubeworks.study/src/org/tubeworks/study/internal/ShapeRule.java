package org.tubeworks.study.internal;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.text.Words;
import org.tubeworks.model.values.MatrixShape;
import org.tubeworks.study.values.Places;

/** Each matrix must fit the signals. */
final class ShapeRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    inspection.forEachGiven(
        (element, feature) ->
            inspection
                .matrix(element, feature)
                .ifPresent(matrix -> fit(inspection, element, feature, matrix)));
  }

  private static void fit(
      Inspection inspection, EObject element, EAttribute feature, Matrix matrix) {
    if (element instanceof Coupling ends && (ends.getFrom() == null || ends.getTo() == null)) {
      return;
    }
    MatrixShape shape = MatrixShape.of(element, feature);
    String text = Inspection.text(element, feature);
    if (shape.fits(matrix)) {
      // With any number of columns allowed, the shape cannot tell 0,5 from 0 5.
      if (shape.columns() == MatrixShape.Side.ANY
          && matrix.columns() == 2
          && MatrixShape.mayHaveDecimalCommas(text)
          && text.matches("[-\\d,;]*+")) {
        inspection.error(
            element,
            feature,
            "The commas are ambiguous: they may part two columns or mark decimals.",
            "Use a decimal point, and spaces between the columns.");
      }
      return;
    }
    String to = element instanceof Coupling ends ? " of " + Places.name(ends.getTo()) : "";
    String from = element instanceof Coupling ends ? " of " + Places.name(ends.getFrom()) : "";
    String cause =
        "The matrix has "
            + Words.count(matrix.rows(), "row")
            + " and "
            + Words.count(matrix.columns(), "column")
            + ", but needs "
            + needed(shape.rows(), "row", to)
            + (shape.columns() == MatrixShape.Side.ANY
                ? ""
                : " and " + needed(shape.columns(), "column", from))
            + ".";
    String remedy = "Correct the matrix, or add or remove signals.";
    if (MatrixShape.mayHaveDecimalCommas(text)) {
      remedy = "A comma parts two numbers here: write decimals with a point. Or correct the shape.";
    } else if (shape.fitsTransposed(matrix)) {
      remedy = element instanceof Coupling ? "Transpose it, or swap from and to." : "Transpose it.";
    }
    inspection.error(element, feature, cause, remedy);
  }

  private static String needed(MatrixShape.Side side, String noun, String owner) {
    return Words.count(side.size(), noun)
        + (side.kind().isEmpty() ? "" : " (one per " + side.kind() + owner + ")");
  }
}
