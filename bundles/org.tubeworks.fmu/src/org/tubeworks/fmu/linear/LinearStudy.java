package org.tubeworks.fmu.linear;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.Influence;
import org.tubeworks.exchange.Partition;
import org.tubeworks.exchange.PlantImport;
import org.tubeworks.exchange.Variables;
import org.tubeworks.exchange.WholeSystem;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.fmu.archive.FmuVariable;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Load;
import org.tubeworks.model.OffsetSignal;
import org.tubeworks.model.Signal;
import org.tubeworks.model.SignalLink;
import org.tubeworks.model.State;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Term;
import org.tubeworks.model.Total;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.values.SignalPaths;

/**
 * Writes a linearization as a study. The import of matrices cuts it into subsystems; this adds the
 * offsets, units, loads and links. What is left over at the point, as when it is not steady, goes
 * to a load that is always 1.
 */
public final class LinearStudy {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  /** Differences give about ten digits. */
  private static final MathContext DIGITS = new MathContext(10);

  private final Linearization linear;
  private final Roles roles;
  private final ImportTiming timing;
  private final double timeFactor;
  private final int states;
  private final int firstLoad;
  private final SignalNames names = new SignalNames();
  private final Map<String, Signal> signals = new HashMap<>();
  private final String constantName;
  private final Partition partition;
  private final Study study;

  /**
   * Makes the study.
   *
   * @param timeFactor the FMU's units of time in one of the study's
   * @param groups as {@link Partition#parse} reads them; blank for a proposal
   * @param reserved the FMU's names, which a signal without a link must avoid
   */
  public LinearStudy(
      Linearization linear,
      ImportTiming timing,
      double timeFactor,
      String groups,
      Set<String> reserved)
      throws ExchangeException {
    this.linear = linear;
    this.timing = timing;
    this.timeFactor = timeFactor;
    roles = linear.roles();
    states = roles.states().size();
    firstLoad = states + roles.inputs().size();
    WholeSystem system = system();
    Influence influence = new Influence(system, timing);
    partition = groups.isBlank() ? influence.propose() : Partition.parse(groups, system, influence);
    study = PlantImport.study("", system, timing, partition);
    SignalPaths.all(study).forEach(signal -> signals.put(signal.getName(), signal));
    names.of(roles.loads()).forEach(this::sharedLoad);
    constantName = names.besides(reserved, "constant");
    for (int j = 0; j < linear.point().length; j++) {
      describe(roles.knowns().get(j), linear.point()[j]);
    }
    for (int i = 0; i < states && !linear.startsAnywhere(); i++) {
      if (linear.ownStart()[i] != linear.point()[i]) {
        ((State) signal(roles.states().get(i))).setInitial(NumberText.print(linear.ownStart()[i]));
      }
    }
    for (int g = 0; g < partition.groups().size(); g++) {
      addLoads(study.getSubsystems().get(g), partition.groups().get(g).states());
    }
    for (int k = 0; k < roles.outputs().size(); k++) {
      addOutput(roles.outputs().get(k), states + k);
    }
  }

  public Study study() {
    return study;
  }

  public Partition partition() {
    return partition;
  }

  /** The load that is always 1, if there is one. */
  public String constantName() {
    return constantName;
  }

  /** The states that move at the point by more than the rounding of the matrices. */
  public List<Integer> drifting() {
    return IntStream.range(0, states).filter(i -> drift(i) != 0).boxed().toList();
  }

  private double drift(int state) {
    double rate = linear.values()[state] * timeFactor;
    double size = Math.max(Math.abs(linear.point()[state]), roles.states().get(state).nominal());
    return Math.abs(rate) * timing.sampleTime() > 1e-10 * size ? rounded(rate) : 0;
  }

  private WholeSystem system() throws ExchangeException {
    int rows = linear.values().length;
    Map<Role, double[][]> matrices = new LinkedHashMap<>();
    Map<Role, List<String>> lists = new LinkedHashMap<>();
    matrices.put(Role.A, block(0, states, 0, states));
    matrices.put(Role.STATE_MIN, limits(roles.states(), false));
    matrices.put(Role.STATE_MAX, limits(roles.states(), true));
    lists.put(Role.STATE_NAMES, names.of(roles.states()));
    if (firstLoad > states) {
      matrices.put(Role.B, block(0, states, states, firstLoad));
      matrices.put(Role.INPUT_MIN, limits(roles.inputs(), false));
      matrices.put(Role.INPUT_MAX, limits(roles.inputs(), true));
      lists.put(Role.INPUT_NAMES, names.of(roles.inputs()));
    }
    if (rows > states) {
      matrices.put(Role.C, block(states, rows, 0, states));
      lists.put(Role.OUTPUT_NAMES, names.of(roles.outputs()));
      if (firstLoad > states) {
        matrices.put(Role.D, block(states, rows, states, firstLoad));
      }
    }
    return new WholeSystem(Variables.of(matrices, lists), Map.of());
  }

  private void describe(FmuVariable variable, double offset) {
    Signal signal = signal(variable);
    signal.setUnit(variable.unit().isEmpty() ? null : variable.unit());
    if (signal instanceof OffsetSignal shifted && offset != 0) {
      shifted.setOffset(NumberText.print(offset));
    }
    SignalLink link = FACTORY.createSignalLink();
    link.setKind("fmu");
    link.setSignal(signal.getPath());
    link.setTo(variable.name());
    study.getLinks().add(link);
  }

  private void addLoads(Subsystem part, List<Integer> rows) {
    List<double[]> columns = new ArrayList<>();
    for (int j = firstLoad; j <= linear.point().length; j++) {
      int column = j;
      boolean isConstant = j == linear.point().length;
      double[] effect =
          rows.stream().mapToDouble(i -> isConstant ? drift(i) : entry(i, column)).toArray();
      if (Arrays.stream(effect).anyMatch(value -> value != 0)) {
        Load load = FACTORY.createLoad();
        load.setName((isConstant ? constant() : signal(roles.knowns().get(j))).getName());
        part.getLoads().add(load);
        columns.add(effect);
      }
    }
    if (!columns.isEmpty()) {
      part.setE(MatrixText.print(MatrixText.transpose(columns.toArray(double[][]::new))));
    }
  }

  private void addOutput(FmuVariable variable, int row) {
    describe(variable, linear.values()[row]);
    LimitedSignal output = (LimitedSignal) signal(variable);
    output.setMin(Double.isFinite(variable.min()) ? NumberText.print(variable.min()) : null);
    output.setMax(Double.isFinite(variable.max()) ? NumberText.print(variable.max()) : null);
    double rest = linear.values()[row];
    for (int j = 0; j < linear.point().length; j++) {
      rest -= entry(row, j) * linear.point()[j];
      if (j >= firstLoad && entry(row, j) != 0) {
        feed(signal(roles.knowns().get(j)), output, entry(row, j));
      }
    }
    // A total has no offset: its terms are absolute values.
    if (output instanceof Total) {
      output.setReference(NumberText.print(linear.values()[row]));
      if (Math.abs(rest) > 1e-9 * Math.abs(linear.values()[row])) {
        feed(constant(), output, rest);
      }
    }
  }

  private void feed(Signal load, Signal output, double factor) {
    if (output instanceof Total total) {
      Term term = FACTORY.createTerm();
      term.setSignal(load.getPath());
      term.setFactor(NumberText.print(factor));
      total.getTerms().add(term);
    } else {
      Transfer transfer = FACTORY.createTransfer();
      transfer.setFrom(load.getPath());
      transfer.setTo(output.getPath());
      transfer.setNumerator(NumberText.print(factor));
      study.getTransfers().add(transfer);
    }
  }

  private Signal constant() {
    if (!signals.containsKey(constantName)) {
      Load load = sharedLoad(constantName);
      load.setProfile("1");
      load.setMeasured("false");
    }
    return signals.get(constantName);
  }

  private Load sharedLoad(String name) {
    Load load = FACTORY.createLoad();
    load.setName(name);
    study.getLoads().add(load);
    signals.put(name, load);
    return load;
  }

  private Signal signal(FmuVariable variable) {
    return signals.get(names.of(variable));
  }

  private double[][] block(int top, int bottom, int left, int right) {
    return IntStream.range(top, bottom)
        .mapToObj(i -> IntStream.range(left, right).mapToDouble(j -> entry(i, j)).toArray())
        .toArray(double[][]::new);
  }

  private double entry(int row, int column) {
    return rounded(linear.columns()[column][row] * (row < states ? timeFactor : 1));
  }

  private static double[][] limits(List<FmuVariable> variables, boolean upper) {
    return new double[][] {
      variables.stream().mapToDouble(v -> upper ? v.max() : v.min()).toArray()
    };
  }

  private static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
  }
}
