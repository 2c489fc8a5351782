package org.tubeworks.control.invariant.offline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.vectors.Vectors;

/** The compiled error dynamics of one choice of gains and directions, and how good they are. */
public final class ErrorTubes {
  /** The planned deviation, in units of scale, under which choices are compared. */
  private static final double PROBE_DEVIATION = 0.05;

  /** A small error in every direction, so that an isolated subsystem has a best choice too. */
  private static final double PROBE_ERROR = 1e-3;

  private final TubeGeometry geometry;
  private final CompiledCertificates certificates;
  private final GainSystem system;
  private final double[] stateBurdens;
  private final double[] inputBurdens;
  private final boolean coversDisturbance;

  ErrorTubes(TubeGeometry geometry, Runnable checkCancelled) {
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
    certificates = new CompiledCertificates(conditions, layout, own, own, checkCancelled);
    system = new GainSystem(certificates.gains(), layout.blockStarts(), 1);
    coversDisturbance = Double.isFinite(Vectors.maxAbs(disturbanceSizes()));
    double[] probed = system.solve(probe());
    stateBurdens = new double[geometry.count()];
    inputBurdens = new double[geometry.count()];
    IntStream.range(0, geometry.count()).forEach(i -> weigh(i, probed));
  }

  public TubeGeometry geometry() {
    return geometry;
  }

  public CompiledCertificates certificates() {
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
    return stateBurdens[subsystem] + inputBurdens[subsystem];
  }

  double totalBurden() {
    return stateBurden() + inputBurden();
  }

  /** The burden on all states, where it is finite. */
  double stateBurden() {
    return Arrays.stream(stateBurdens).filter(Double::isFinite).sum();
  }

  /** The burden on all inputs, where it is finite. */
  double inputBurden() {
    return Arrays.stream(inputBurdens).sum();
  }

  /**
   * Counts the subsystems whose error has no bound; an uncovered disturbance outweighs them all.
   */
  long failings() {
    long unbounded = Arrays.stream(stateBurdens).filter(burden -> !Double.isFinite(burden)).count();
    return unbounded + (coversDisturbance ? 0 : stateBurdens.length);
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

  /** Plans often run along an input limit, so even a small share of an input counts in full. */
  private void weigh(int subsystem, double[] sizes) {
    double[] errorSizes = SizeLayout.pick(sizes, geometry.layout().error(subsystem));
    if (!Double.isFinite(Vectors.maxAbs(errorSizes))) {
      stateBurdens[subsystem] = Double.POSITIVE_INFINITY;
      return;
    }
    double[] halfWidths = geometry.error(subsystem).abs().times(errorSizes);
    double[] importance = importance(subsystem);
    for (int s = 0; s < halfWidths.length; s++) {
      double share = importance[s] * halfWidths[s];
      if (s < geometry.gain(subsystem).columns()) {
        stateBurdens[subsystem] += share / 4 + 2 * share * share;
      } else {
        inputBurdens[subsystem] += share + 2 * share * share;
      }
    }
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
