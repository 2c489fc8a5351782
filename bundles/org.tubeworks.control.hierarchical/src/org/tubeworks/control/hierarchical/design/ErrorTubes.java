package org.tubeworks.control.hierarchical.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.algorithms.Vectors;

/** The compiled error dynamics of one choice of gains and directions, and how good they are. */
public final class ErrorTubes {
  /** The planned deviation, in units of scale, under which choices are compared. */
  private static final double PROBE_DEVIATION = 0.05;

  /** A small error in every direction, so that an isolated subsystem has a best choice too. */
  private static final double PROBE_ERROR = 1e-3;

  private final TubeGeometry geometry;
  private final Certificates certificates;
  private final GainSystem system;
  private final double[] burdens;
  private final boolean coversDisturbance;

  ErrorTubes(TubeGeometry geometry) {
    this.geometry = geometry;
    SizeLayout layout = geometry.layout();
    double[] own = Vectors.filled(layout.count(), 1);
    for (int i = 0; i < geometry.count(); i++) {
      double[] tightening = geometry.tube(i).abs().transpose().times(importance(i));
      System.arraycopy(tightening, 0, own, layout.blockStarts()[i], tightening.length);
    }
    List<Condition> conditions =
        IntStream.range(0, geometry.count())
            .mapToObj(i -> Condition.errorInvariance(geometry, i))
            .toList();
    certificates = new Certificates(conditions, layout, own, own);
    system = new GainSystem(certificates.gains(), layout.blockStarts(), 1);
    coversDisturbance = Double.isFinite(Vectors.maxAbs(disturbanceSizes()));
    double[] probed = system.solve(probe());
    burdens = IntStream.range(0, geometry.count()).mapToDouble(i -> burden(i, probed)).toArray();
  }

  public TubeGeometry geometry() {
    return geometry;
  }

  public Certificates certificates() {
    return certificates;
  }

  /** The least invariant sizes when the load is added to them at each step. */
  public double[] leastSizes(double[] load) {
    return system.solve(load);
  }

  /** The least sizes under the disturbances alone; infinite where there are none. */
  public double[] disturbanceSizes() {
    return leastSizes(Vectors.unit(geometry.layout().count(), geometry.layout().unit()));
  }

  public boolean coversDisturbance() {
    return coversDisturbance;
  }

  /** The spectral radius of |T|. */
  public double loopGain() {
    return GainSystem.spectralRadius(certificates.gains(), geometry.layout().blockStarts());
  }

  /** How much of a subsystem's limits the error takes under a standard load; may be infinite. */
  double burden(int subsystem) {
    return burdens[subsystem];
  }

  /** How many subsystems have an error with no bound. */
  long unbounded() {
    return Arrays.stream(burdens).filter(burden -> !Double.isFinite(burden)).count();
  }

  /** Prefers a covered disturbance, then fewer unbounded errors, then less tightening. */
  boolean beats(ErrorTubes other) {
    if (coversDisturbance != other.coversDisturbance) {
      return coversDisturbance;
    }
    if (unbounded() != other.unbounded()) {
      return unbounded() < other.unbounded();
    }
    // The margin keeps rounding, and so the user's units, from deciding a tie.
    return unbounded() == burdens.length
        ? loopGain() < 0.999 * other.loopGain()
        : boundedBurden() < 0.999 * other.boundedBurden();
  }

  private double boundedBurden() {
    return Arrays.stream(burdens).filter(Double::isFinite).sum();
  }

  private double[] probe() {
    SizeLayout layout = geometry.layout();
    double[] load = Vectors.unit(layout.count(), layout.unit());
    for (int i = 0; i < geometry.count(); i++) {
      Subsystem part = geometry.plant().subsystems().get(i);
      spread(load, layout.stateDeviation(i), PROBE_DEVIATION * part.states().size());
      spread(load, layout.inputDeviation(i), PROBE_DEVIATION * part.inputs().size());
      spread(load, layout.error(i), PROBE_ERROR * part.states().size());
    }
    return load;
  }

  private static void spread(double[] load, int[] places, double total) {
    Arrays.stream(places).forEach(place -> load[place] = total / places.length);
  }

  private double burden(int subsystem, double[] sizes) {
    double[] errorSizes = SizeLayout.pick(sizes, geometry.layout().error(subsystem));
    if (!Double.isFinite(Vectors.maxAbs(errorSizes))) {
      return Double.POSITIVE_INFINITY;
    }
    double[] halfWidths = geometry.error(subsystem).abs().times(errorSizes);
    double[] importance = importance(subsystem);
    double burden = 0;
    for (int s = 0; s < halfWidths.length; s++) {
      double share = importance[s] * halfWidths[s];
      burden += share + 4 * share * share;
    }
    return burden;
  }

  /** Per signal, the share of its room that one unit of scale takes. */
  private double[] importance(int subsystem) {
    return geometry.plant().subsystems().get(subsystem).signals().stream()
        .mapToDouble(
            signal -> {
              double low = Math.max(signal.min(), signal.finalMin());
              double high = Math.min(signal.max(), signal.finalMax());
              if (Double.isFinite(high - low)) {
                return Math.max(0.1, 2 / Math.max(high - low, 0.02));
              }
              return Double.isFinite(low) || Double.isFinite(high) ? 1 : 0.1;
            })
        .toArray();
  }
}
