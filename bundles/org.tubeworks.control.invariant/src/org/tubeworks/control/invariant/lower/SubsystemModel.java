package org.tubeworks.control.invariant.lower;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.design.CostToGo;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.design.Regulator;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * What one fast controller knows of the plant, in deviations ξ from the plan: its neighbourhood
 * under its own inputs, the priced signals there, and the cost beyond its window.
 */
final class SubsystemModel {
  /** The weight on every move, against the largest, that picks the least of equally good ones. */
  private static final double TIE_BREAK = 1e-8;

  final InvariantSetup setup;
  final int subsystem;
  final int[] states;
  final int[] ownStates;
  final int[] inputs;
  final Matrix a;
  final Matrix b;
  final Matrix ownA;
  final Matrix ownB;
  final Matrix gain;
  final Matrix ownLoop;
  final Curvatures curvatures;

  /** The priced signals, as rows c ξ + d Δu. */
  final int[] signals;

  final Matrix c;
  final Matrix d;

  /**
   * The places of the states and of the priced signals whose errors this controller answers for.
   */
  final int[] chargedStates;

  final int[] chargedSignals;

  /** The limits in the neighbourhood, likewise. */
  final int[] limits;

  final Matrix limitC;
  final Matrix limitD;
  final double tieBreak;
  private int span;
  private CostToGo costToGo;

  // σ per unit of each charged signal's gap and of each charged state's drift.
  private double[][] gapShift;
  private double[][] driftShift;

  SubsystemModel(InvariantSetup setup, int subsystem, SparseMatrix localGain) {
    this.setup = setup;
    this.subsystem = subsystem;
    curvatures = setup.curvatures();
    Form form = setup.form();
    Neighbourhood around = setup.neighbourhood(subsystem);
    states = around.states();
    ownStates = form.statesOf(subsystem);
    inputs = form.inputsOf(subsystem);
    a = form.a().pick(states, states);
    b = form.b().pick(states, inputs);
    ownA = form.a().pick(ownStates, ownStates);
    ownB = form.b().pick(ownStates, inputs);
    gain = localGain.pick(inputs, ownStates);

    ownLoop = ownA.plus(ownB.times(gain));
    signals =
        Arrays.stream(around.rows())
            .filter(row -> curvatures.weights()[row] + curvatures.finalWeights()[row] > 0)
            .toArray();
    c = form.c().pick(signals, states);
    d = form.d().pick(signals, inputs);
    chargedStates = charged(around, states);
    chargedSignals = charged(around, signals);
    limits = Arrays.stream(around.rows()).flatMap(form::limitsOn).toArray();
    int[] rows = Arrays.stream(limits).map(limit -> form.limits().get(limit).row()).toArray();
    limitC = form.c().pick(rows, states);
    limitD = form.d().pick(rows, inputs);
    tieBreak =
        TIE_BREAK
            * Arrays.stream(signals)
                .mapToDouble(
                    row -> Math.max(curvatures.weights()[row], curvatures.finalWeights()[row]))
                .max()
                .orElse(0);
  }

  /** x − x̂ of its own states. */
  double[] offset(double[] state, double[] planned) {
    double[] offset = new double[ownStates.length];
    Arrays.setAll(offset, k -> state[ownStates[k]] - planned[ownStates[k]]);
    return offset;
  }

  /** Moves on to a window that ends at a step. */
  void lookTo(int windowEnd) {
    int newSpan = CostToGo.spanOf(setup.missionEnd() - windowEnd);
    if (newSpan != span) {
      span = newSpan;
      costToGo = null;
      gapShift = null;
    }
  }

  /** From the end of the present window. */
  CostToGo costToGo() {
    costToGo =
        costToGo == null
            ? CostToGo.of(setup.form(), setup.neighbourhood(subsystem), subsystem, curvatures, span)
            : costToGo;
    return costToGo;
  }

  /** The weight of a priced signal at a step of a window; the last has the mission's, or none. */
  double weight(int signal, int step, int windowEnd) {
    int row = signals[signal];
    if (step < windowEnd) {
      return curvatures.weights()[row];
    }
    return step == setup.missionEnd() ? curvatures.finalWeights()[row] : 0;
  }

  /**
   * Sets the σ for which level |R ξ + σ|² is the cost to go if gaps g and a drift w last. With the
   * regulator's closed loop Φ, Γ and discount γ, the cost's linear term is 2 s' ξ, where s = −Γ' W
   * g + γ Φ' (P w + s).
   */
  void setTerminalShift(double[] gaps, double[] drift, double[] shift) {
    Arrays.fill(shift, 0);
    if (Vectors.maxAbs(gaps) + Vectors.maxAbs(drift) > 0 && costToGo().level() > 0) {
      if (gapShift == null) {
        prepareShifts();
      }
      for (int k = 0; k < gapShift.length; k++) {
        Vectors.addUnlessZero(shift, gaps[chargedSignals[k]], gapShift[k]);
      }
      for (int k = 0; k < driftShift.length; k++) {
        Vectors.addUnlessZero(shift, drift[chargedStates[k]], driftShift[k]);
      }
    }
  }

  private void prepareShifts() {
    Form form = setup.form();
    CostToGo toGo = costToGo();
    Regulator regulator = toGo.regulator();
    int[] all = setup.neighbourhood(subsystem).inputs();
    Matrix loop =
        a.plus(form.b().pick(states, all).times(regulator.gain()))
            .transpose()
            .times(regulator.discount());
    Matrix rows = c.plus(form.d().pick(signals, all).times(regulator.gain()));
    double[] weights = Arrays.stream(signals).mapToDouble(row -> -toGo.weights()[row]).toArray();
    Matrix both = rows.transpose().scaleColumns(weights).beside(loop.times(regulator.costToGo()));
    Matrix solved =
        Matrix.identity(states.length)
            .minus(loop)
            .times(toGo.root().transpose())
            .solve(both.times(1 / toGo.level()))
            .orElseGet(() -> both.times(0));
    gapShift = Arrays.stream(chargedSignals).mapToObj(solved::column).toArray(double[][]::new);
    driftShift =
        Arrays.stream(chargedStates)
            .mapToObj(k -> solved.column(signals.length + k))
            .toArray(double[][]::new);
  }

  private int[] charged(Neighbourhood around, int[] indices) {
    return IntStream.range(0, indices.length)
        .filter(k -> around.charges().contains(setup.form().subsystemOf(indices[k])))
        .toArray();
  }
}
