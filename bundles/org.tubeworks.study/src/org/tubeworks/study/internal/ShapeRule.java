package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.COUPLING__A;
import static org.tubeworks.model.StudyPackage.Literals.COUPLING__B;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__A;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__B;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__E;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__GAIN;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__INPUT_TEMPLATE;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__STATE_TEMPLATE;
import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__CENTER;
import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__GENERATORS;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.Places;

/**
 * Each matrix must fit the signals. A row is taken for a column and the other way round where only
 * one can be meant, as NumPy's one-dimensional arrays make no difference between them.
 */
final class ShapeRule implements Rule {
  private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");

  /** How many rows or columns are needed, and what each stands for. */
  private record Side(int size, String meaning) {
    static final Side ANY = new Side(-1, "");

    static Side per(List<?> signals, String meaning) {
      return new Side(signals.size(), " (one per " + meaning + ")");
    }

    boolean fits(int actual) {
      return size < 0 || size == actual;
    }
  }

  @Override
  public void check(Inspection inspection) {
    for (Subsystem part : inspection.study().getSubsystems()) {
      Side states = Side.per(part.getStates(), "state");
      Side inputs = Side.per(part.getInputs(), "input");
      fit(inspection, part, SUBSYSTEM__A, states, states);
      fit(inspection, part, SUBSYSTEM__B, states, inputs);
      fit(inspection, part, SUBSYSTEM__E, states, Side.per(part.getLoads(), "load"));
      fit(inspection, part, SUBSYSTEM__GAIN, inputs, states);
      fit(inspection, part, SUBSYSTEM__STATE_TEMPLATE, states, Side.ANY);
      fit(inspection, part, SUBSYSTEM__INPUT_TEMPLATE, inputs, Side.ANY);
      fitSet(inspection, part.getStateSet(), states);
      fitSet(inspection, part.getInputSet(), inputs);
      fitSet(inspection, part.getTerminalSet(), states);
      if (!part.getInputs().isEmpty() && !Inspection.isGiven(part, SUBSYSTEM__B)) {
        inspection.warn(
            part,
            SUBSYSTEM__B,
            "There is no b, so the inputs have no effect on this subsystem.",
            "Give b, with zeros if that is meant.");
      }
    }
    for (Coupling coupling : inspection.study().getCouplings()) {
      Subsystem from = coupling.getFrom();
      if (from != null && coupling.getTo() != null) {
        Side rows =
            Side.per(coupling.getTo().getStates(), "state of " + Places.name(coupling.getTo()));
        fit(
            inspection,
            coupling,
            COUPLING__A,
            rows,
            Side.per(from.getStates(), "state of " + Places.name(from)));
        fit(
            inspection,
            coupling,
            COUPLING__B,
            rows,
            Side.per(from.getInputs(), "input of " + Places.name(from)));
      }
    }
  }

  private static void fitSet(Inspection inspection, ZonotopeSet set, Side signals) {
    fit(inspection, set, ZONOTOPE_SET__CENTER, signals, new Side(1, ""));
    fit(inspection, set, ZONOTOPE_SET__GENERATORS, signals, Side.ANY);
  }

  private static void fit(
      Inspection inspection, EObject element, EAttribute feature, Side rows, Side columns) {
    Matrix matrix = inspection.matrix(element, feature).orElse(null);
    if (matrix == null) {
      return;
    }
    String text = Inspection.text(element, feature);
    boolean maybeDecimalCommas = TIGHT_COMMA.matcher(text).find() && !text.contains(".");
    if (rows.fits(matrix.rows()) && columns.fits(matrix.columns())) {
      // With any number of columns allowed, the shape cannot tell 0,5 from 0 5.
      if (columns == Side.ANY
          && matrix.columns() == 2
          && maybeDecimalCommas
          && text.matches("[-\\d,;]*+")) {
        inspection.error(
            element,
            feature,
            "The commas are ambiguous: they may part two columns or mark decimals.",
            "Use a decimal point, and spaces between the columns.");
      }
      return;
    }
    boolean transposed = rows.size() == matrix.columns() && columns.size() == matrix.rows();
    if (transposed
        && Math.min(matrix.rows(), matrix.columns()) == 1
        && !(maybeDecimalCommas && !text.contains("["))) {
      inspection.put(element, feature, matrix.transpose());
      return;
    }
    String cause =
        "The matrix has "
            + Words.count(matrix.rows(), "row")
            + " and "
            + Words.count(matrix.columns(), "column")
            + ", but needs "
            + Words.count(rows.size(), "row")
            + rows.meaning()
            + (columns == Side.ANY
                ? ""
                : " and " + Words.count(columns.size(), "column") + columns.meaning())
            + ".";
    String remedy = "Correct the matrix, or add or remove signals.";
    if (maybeDecimalCommas) {
      remedy = "A comma parts two numbers here: write decimals with a point. Or correct the shape.";
    } else if (transposed) {
      remedy = element instanceof Coupling ? "Transpose it, or swap from and to." : "Transpose it.";
    }
    inspection.error(element, feature, cause, remedy);
  }
}
