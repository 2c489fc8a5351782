package org.tubeworks.control.posed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Terms;

/**
 * A plant as an engineer poses it. With every signal taken less its offset,
 *
 * <pre>
 * x⁺ or x' = A x + B u(t − delay) + load drives        y = c x + d u(t − delay) + transfers + disturbance
 * </pre>
 *
 * @param stated the states and inputs, A and B; its own loads and outputs play no part
 * @param continuous whether matrices and drives give rates, and transfers are in s
 * @param inputLags the delay of each input in steps
 * @param loads what is known of each; their effects play no part
 * @param loadDrives what the loads do to the states
 * @param moves the limits and weight of an input's moves, by its place
 */
public record PosedPlant(
    Plant stated,
    boolean continuous,
    double[] inputLags,
    List<PlantLoad> loads,
    List<Drive> loadDrives,
    List<Reading> outputs,
    List<TransferFunction> transfers,
    List<Sum> totals,
    Map<Integer, Signal> moves) {

  /** An output before its transfers, with c and d on the whole plant's states and inputs. */
  public record Reading(Signal signal, int subsystem, Terms c, Terms d) {}

  /**
   * A proper transfer function in falling powers, whose leading coefficients are not zero.
   *
   * @param output its place in {@link PosedPlant#outputs}
   */
  public record TransferFunction(Tap tap, int output, double[] numerator, double[] denominator) {}

  /**
   * A total.
   *
   * @param terms on the absolute values of the states, inputs, loads and outputs, in that order
   */
  public record Sum(Signal signal, Terms terms) {}

  /** The exact zero-order hold of a plant without delays, whatever the offsets of its signals. */
  public static Plant sample(Plant rates) {
    int inputs = rates.inputs().size();
    List<Drive> drives = new ArrayList<>();
    for (PlantLoad load : rates.loads()) {
      drives.add(new Drive(new Tap(inputs + drives.size(), 0), load.effect()));
    }
    PosedPlant posed =
        new PosedPlant(
            rates,
            true,
            new double[inputs],
            rates.loads(),
            drives,
            List.of(),
            List.of(),
            List.of(),
            Map.of());
    return new Lowering(posed).absolute().withOutputs(rates.outputs());
  }

  /**
   * The same plant in the one form that controllers take: in discrete time and absolute values,
   * with hidden states for transfers and delays, and an output row per output, total and move.
   */
  public Plant lower() {
    return new Lowering(this).aboutOffsets();
  }

  /** An input or a load, by its place as the source of a {@link Tap}. */
  Signal source(int index) {
    int inputs = inputLags.length;
    return index < inputs ? stated.inputs().get(index) : loads.get(index - inputs).signal();
  }

  Tap inputTap(int input) {
    return new Tap(input, inputLags[input]);
  }
}
