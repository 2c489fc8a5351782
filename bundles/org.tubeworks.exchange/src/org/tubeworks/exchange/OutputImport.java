package org.tubeworks.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.exchange.Partition.Group;
import org.tubeworks.exchange.WeightSquares.Square;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.Input;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Output;
import org.tubeworks.model.ResponseSignal;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Term;
import org.tubeworks.model.Total;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.values.SignalPaths;

/**
 * Adds the rows of y = C x + D u to an imported study, and the squares of its weight matrices. A
 * row within one subsystem becomes an output there, and any other a total.
 */
final class OutputImport {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private final Study study;
  private final WholeSystem system;
  private final List<Group> groups;
  private final LimitedSignal[] states;
  private final Input[] inputs;
  private final List<List<double[]>> stateRows = new ArrayList<>();
  private final List<List<double[]>> inputRows = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(List.of("step", "time", SignalPaths.HEARTBEAT));

  /** Takes a study with a subsystem for each group. */
  OutputImport(Study study, WholeSystem system, List<Group> groups) {
    this.study = study;
    this.system = system;
    this.groups = groups;
    states = new LimitedSignal[system.states()];
    inputs = new Input[system.inputs()];
    for (int g = 0; g < groups.size(); g++) {
      for (int i = 0; i < groups.get(g).states().size(); i++) {
        states[groups.get(g).states().get(i)] = part(g).getStates().get(i);
      }
      for (int k = 0; k < groups.get(g).inputs().size(); k++) {
        inputs[groups.get(g).inputs().get(k)] = part(g).getInputs().get(k);
      }
      stateRows.add(new ArrayList<>());
      inputRows.add(new ArrayList<>());
    }
    taken.addAll(SignalPaths.index(study).keySet());
  }

  void add() {
    ResponseSignal[] outputs = new ResponseSignal[system.outputs()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] =
          row(
              system.names(Role.OUTPUT_NAMES).get(i),
              system.matrix(Role.C)[i],
              system.matrix(Role.D)[i]);
      outputs[i].setMin(system.text(Role.OUTPUT_MIN, i, Double.NEGATIVE_INFINITY));
      outputs[i].setMax(system.text(Role.OUTPUT_MAX, i, Double.POSITIVE_INFINITY));
      outputs[i].setWeight(system.text(Role.OUTPUT_WEIGHTS, i, 0));
    }
    weigh(Role.STATE_WEIGHTS, states);
    weigh(Role.INPUT_WEIGHTS, inputs);
    weigh(Role.OUTPUT_WEIGHTS, outputs);
    for (int g = 0; g < groups.size(); g++) {
      part(g)
          .setC(
              isZero(stateRows.get(g)) && !isZero(inputRows.get(g))
                  ? null
                  : print(stateRows.get(g)));
      part(g).setD(isZero(inputRows.get(g)) ? null : print(inputRows.get(g)));
    }
  }

  private void weigh(Role role, LimitedSignal[] signals) {
    int count = 0;
    for (Square square : system.squares(role)) {
      LimitedSignal weighed = signals[square.pivot()];
      if (!square.isPlain()) {
        String name = role.id() + ++count;
        weighed =
            role == Role.STATE_WEIGHTS
                ? row(name, square.factors(), new double[inputs.length])
                : withTerms(total(name), signals, square.factors());
      }
      weighed.setWeight(NumberText.print(square.weight()));
    }
  }

  private ResponseSignal row(String name, double[] c, double[] d) {
    int[] touched =
        IntStream.range(0, groups.size())
            .filter(
                g ->
                    !isZero(
                        List.of(pick(c, groups.get(g).states()), pick(d, groups.get(g).inputs()))))
            .toArray();
    if (touched.length <= 1) {
      return output(touched.length == 0 ? 0 : touched[0], name, c, d);
    }
    Total total = withTerms(total(name), states, c);
    for (int g : touched) {
      for (int k : groups.get(g).inputs()) {
        double[] alone = new double[d.length];
        alone[k] = d[k];
        if (d[k] != 0 && inputs[k].getDelay() != null) {
          // A term takes an input as it is set, and only an output sees it after its delay.
          addTerm(
              total, output(g, name + "_" + inputs[k].getName(), new double[c.length], alone), 1);
        } else {
          addTerm(total, inputs[k], d[k]);
        }
      }
    }
    return total;
  }

  private Output output(int group, String name, double[] c, double[] d) {
    Output output = FACTORY.createOutput();
    output.setName(unused(part(group).getName() + ".", name));
    part(group).getOutputs().add(output);
    stateRows.get(group).add(pick(c, groups.get(group).states()));
    inputRows.get(group).add(pick(d, groups.get(group).inputs()));
    return output;
  }

  private Total total(String name) {
    Total total = FACTORY.createTotal();
    total.setName(unused("", name));
    study.getTotals().add(total);
    return total;
  }

  private static Total withTerms(Total total, Signal[] signals, double[] factors) {
    for (int i = 0; i < signals.length; i++) {
      addTerm(total, signals[i], factors[i]);
    }
    return total;
  }

  private static void addTerm(Total total, Signal signal, double factor) {
    if (factor != 0) {
      Term term = FACTORY.createTerm();
      term.setSignal(signal.getPath());
      term.setFactor(factor == 1 ? null : NumberText.print(factor));
      total.getTerms().add(term);
    }
  }

  /** An output is often named after the state that it shows. */
  private String unused(String owner, String name) {
    return taken.add(owner + name) ? name : unused(owner, name + "_out");
  }

  private Subsystem part(int group) {
    return study.getSubsystems().get(group);
  }

  private static double[] pick(double[] row, List<Integer> places) {
    return places.stream().mapToDouble(j -> row[j]).toArray();
  }

  private static boolean isZero(List<double[]> rows) {
    return rows.stream().flatMapToDouble(Arrays::stream).allMatch(entry -> entry == 0);
  }

  private static String print(List<double[]> rows) {
    return rows.isEmpty() ? null : MatrixText.print(rows.toArray(double[][]::new));
  }
}
