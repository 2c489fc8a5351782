package org.tubeworks.control.invariant.offline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.BasisPursuit;
import org.tubeworks.math.vectors.Vectors;

/**
 * How a solver's residuals show in the signals. A residual acts as one more disturbance, so the
 * compiled error dynamics bound its effect, and that sets what residual can be accepted.
 */
public final class Sensitivity {

  private static final int MOST_STEPS = 2000;

  private final double[] sizesPerResidual;
  private final double lastingTolerance;
  private final double singleTolerance;

  Sensitivity(ErrorTubes errors, boolean[] open) {
    TubeGeometry geometry = errors.geometry();
    double[] unitBox = new double[open.length];
    for (int i = 0; i < geometry.count(); i++) {
      Matrix directions = geometry.shape(i).error();
      int[] places = geometry.layout().error(i);
      double[] prices = Arrays.stream(places).mapToDouble(place -> open[place] ? 1 : 1e3).toArray();
      BasisPursuit pursuit = new BasisPursuit(directions, prices);
      for (int axis = 0; axis < directions.rows(); axis++) {
        double[] cover = pursuit.represent(Vectors.unit(directions.rows(), axis)).orElse(prices);
        for (int j = 0; j < places.length; j++) {
          unitBox[places[j]] += open[places[j]] ? Math.abs(cover[j]) : 0;
        }
      }
    }
    sizesPerResidual = errors.leastSizes(unitBox);
    List<Matrix> widths =
        IntStream.range(0, geometry.count()).mapToObj(i -> geometry.tube(i).abs()).toList();
    lastingTolerance =
        InvariantTuning.TOLERANCE / Math.max(1, widest(geometry, widths, sizesPerResidual));
    // What is left of the sum bounds every later step, so the search for the peak can stop.
    double peak = 1;
    double[] echo = unitBox;
    double[] left = sizesPerResidual;
    for (int step = 0; step < MOST_STEPS; step++) {
      double width = widest(geometry, widths, echo);
      peak = Math.max(peak, width);
      left = Vectors.sum(left, -1, echo);
      if (widest(geometry, widths, left) <= peak) {
        break;
      }
      echo = errors.certificates().gains().times(echo);
    }
    singleTolerance = InvariantTuning.TOLERANCE / Math.max(peak, widest(geometry, widths, left));
  }

  /** The sizes to add to a tube so that it stays invariant under a residual at every step. */
  public double[] sizesCovering(double residual) {
    return Vectors.scaled(residual, sizesPerResidual);
  }

  /** The greatest harmless residual that recurs at every step. */
  public double lastingTolerance() {
    return lastingTolerance;
  }

  /** The greatest harmless residual that occurs once. */
  public double singleTolerance() {
    return singleTolerance;
  }

  private static double widest(TubeGeometry geometry, List<Matrix> widths, double[] sizes) {
    double widest = 0;
    for (int i = 0; i < widths.size(); i++) {
      double[] halfWidths = new double[widths.get(i).rows()];
      widths.get(i).addProduct(sizes, geometry.layout().blockStarts()[i], halfWidths, 0);
      widest = Math.max(widest, Vectors.maxAbs(halfWidths));
    }
    return widest;
  }
}
