package org.tubeworks.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.support.Dynamics;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.math.algorithms.ZeroOrderHold;

/** The zero-order hold of a whole plant, worked out in units of scale. */
final class Sampling {
  /** A block this small, in units of scale, is lost in rounding. */
  private static final double NEGLIGIBLE = 1e-17;

  private Sampling() {}

  static Plant zeroOrderHold(Plant plant) {
    Dynamics rates = new Dynamics(Scaling.of(plant));
    ZeroOrderHold hold = ZeroOrderHold.of(rates.a(), plant.sampleTime());
    SparseMatrix inputMatrix = hold.integral().times(rates.b(), 0);
    List<List<Load>> loads = spreadLoads(plant, hold.integral());
    List<Subsystem> parts = new ArrayList<>();
    List<Coupling> couplings = new ArrayList<>();
    for (int to = 0; to < plant.subsystems().size(); to++) {
      Subsystem driven = plant.subsystems().get(to);
      int row = plant.stateOffset(to);
      int rows = driven.states().size();
      for (int from = 0; from < plant.subsystems().size(); from++) {
        Subsystem driver = plant.subsystems().get(from);
        Matrix a =
            hold.transition().block(row, rows, plant.stateOffset(from), driver.states().size());
        Matrix b = inputMatrix.block(row, rows, plant.inputOffset(from), driver.inputs().size());
        if (from == to || !(Math.max(a.maxAbs(), b.maxAbs()) <= NEGLIGIBLE)) {
          a = Scaling.toUserUnits(a, driven.states(), driver.states());
          b = Scaling.toUserUnits(b, driven.states(), driver.inputs());
          if (from == to) {
            parts.add(driven.toBuilder().dynamics(a, b).loads(loads.get(to)).build());
          } else {
            couplings.add(new Coupling(from, to, a, b));
          }
        }
      }
    }
    return new Plant(plant.name(), plant.sampleTime(), plant.steps(), parts, couplings);
  }

  private static List<List<Load>> spreadLoads(Plant plant, SparseMatrix integral) {
    List<List<Load>> loads = new ArrayList<>();
    plant.subsystems().forEach(part -> loads.add(new ArrayList<>()));
    double[] scales = plant.states().stream().mapToDouble(Signal::scale).toArray();
    for (int from = 0; from < loads.size(); from++) {
      Subsystem source = plant.subsystems().get(from);
      for (Load load : source.loads()) {
        double[] rate = new double[scales.length];
        System.arraycopy(load.effect(), 0, rate, plant.stateOffset(from), load.effect().length);
        Arrays.setAll(rate, s -> rate[s] / scales[s]);
        double[] spread = integral.times(rate);
        double negligible = NEGLIGIBLE * Vectors.maxAbs(spread);
        for (int to = 0; to < loads.size(); to++) {
          int at = plant.stateOffset(to);
          double[] effect = Vectors.part(spread, at, plant.subsystems().get(to).states().size());
          if (to == from || Vectors.maxAbs(effect) > negligible) {
            Arrays.setAll(effect, s -> effect[s] * scales[at + s]);
            String name = to == from ? load.name() : source.name() + "." + load.name();
            loads.get(to).add(new Load(name, load.profile(), effect));
          }
        }
      }
    }
    return loads;
  }
}
