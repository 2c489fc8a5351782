package org.tubeworks.control.hierarchical.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Signal;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.Delays;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.hierarchical.plan.PlanningDesign;
import org.tubeworks.control.runtime.District;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Cholesky;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/** Cuts a plant into the {@link District}s whose regulators guide the fast controllers. */
final class Districts {
  /** A plant of up to this many states and inputs is one district. */
  private static final int WHOLE = 128;

  /** In a larger one, the members have about this many, and so have the neighbours around them. */
  private static final int PART = 24;

  /** The most steps that a regulator looks ahead, beyond the delays. */
  private static final int LONGEST_VIEW = 512;

  /** A share of a fast controller's curvature that a linear cost leaves out. */
  private static final double FAINT = 1e-3;

  final List<District> all = new ArrayList<>();
  final List<PlanningDesign.CostBeyond> costsToGo = new ArrayList<>();
  private final ControlTask task;
  private final Form form;
  private final Curvatures curvatures;
  private final Objective objective;
  private final int window;
  private final int longestView;
  private final SparseMatrix dynamics;
  private final SparseMatrix rows;
  private final SparseMatrix readers;

  Districts(ControlTask task, Form form, Curvatures curvatures, int window) {
    this.task = task;
    this.form = form;
    this.curvatures = curvatures;
    this.window = window;
    objective = new Objective(task);
    longestView = Math.min(form.plant().steps(), LONGEST_VIEW + new Delays(form).deadTime());
    dynamics = form.a().beside(form.b());
    rows = form.c().beside(form.d());
    readers = rows.transpose();
    List<Set<Integer>> ties = ties();
    boolean whole = dynamics.columns() <= WHOLE;
    BitSet placed = new BitSet();
    for (int seed = 0; seed < ties.size(); seed = placed.nextClearBit(seed)) {
      List<Integer> members =
          whole
              ? IntStream.range(0, ties.size()).boxed().toList()
              : grown(List.of(seed), ties, placed, PART - sizeOf(seed));
      members.forEach(placed::set);
      add(members, whole ? members : grown(members, ties, new BitSet(), 2 * PART));
    }
  }

  /** About the steps in which the slowest regulator answers a deviation. */
  int settling() {
    return all.stream().mapToInt(district -> district.regulators().size() / 2).max().orElse(0);
  }

  /** Subsystems are tied by couplings, and by the outputs and totals with a weight. */
  private List<Set<Integer>> ties() {
    List<Set<Integer>> ties = new ArrayList<>();
    form.plant().subsystems().forEach(part -> ties.add(new TreeSet<>()));
    for (Coupling coupling : form.plant().couplings()) {
      ties.get(coupling.from()).add(coupling.to());
      ties.get(coupling.to()).add(coupling.from());
    }
    for (int row = dynamics.columns(); row < form.signals(); row++) {
      List<Integer> owners = new ArrayList<>();
      rows.forEachInRow(row, (signal, factor) -> owners.add(form.subsystemOf(signal)));
      for (int k = 1; k < owners.size() && isWeighed(row); k++) {
        ties.get(owners.get(k)).add(owners.get(k - 1));
        ties.get(owners.get(k - 1)).add(owners.get(k));
      }
    }
    return ties;
  }

  /** Some subsystems and then the nearest others, up to a number of further states and inputs. */
  private List<Integer> grown(
      List<Integer> core, List<Set<Integer>> ties, BitSet barred, int room) {
    List<Integer> found = new ArrayList<>(core);
    int left = room;
    for (int k = 0; k < found.size(); k++) {
      for (int other : ties.get(found.get(k))) {
        if (!barred.get(other) && sizeOf(other) <= left && !found.contains(other)) {
          found.add(other);
          left -= sizeOf(other);
        }
      }
    }
    return found;
  }

  private int sizeOf(int subsystem) {
    return Math.max(1, form.statesOf(subsystem).length + form.inputsOf(subsystem).length);
  }

  private boolean isWeighed(int row) {
    return curvatures.weights()[row] + curvatures.finalWeights()[row] > 0;
  }

  private void add(List<Integer> members, List<Integer> parts) {
    int[] states = parts.stream().flatMapToInt(i -> Arrays.stream(form.statesOf(i))).toArray();
    int[] inputs = parts.stream().flatMapToInt(i -> Arrays.stream(form.inputsOf(i))).toArray();
    Map<Integer, Integer> places = new HashMap<>();
    IntStream.range(0, states.length).forEach(k -> places.put(states[k], k));
    for (int k = 0; k < inputs.length; k++) {
      // An input that cannot move takes no part.
      Signal input = form.plant().inputs().get(inputs[k]);
      if (input.max() > input.min()) {
        places.put(form.states() + inputs[k], states.length + k);
      }
    }
    BitSet reached = new BitSet();
    places
        .keySet()
        .forEach(signal -> readers.forEachInRow(signal, (row, factor) -> reached.set(row)));
    int[] signals = reached.stream().filter(this::isWeighed).toArray();
    int size = states.length + inputs.length;
    SparseMatrix ownRows = restricted(rows, signals, places, size);
    SparseMatrix ownDynamics = restricted(dynamics, states, places, size);
    double[] shares = ownRows.absoluteRowSums();
    for (int k = 0; k < shares.length; k++) {
      double[] outside = {0};
      rows.forEachInRow(
          signals[k],
          (signal, factor) ->
              outside[0] += parts.contains(form.subsystemOf(signal)) ? 0 : Math.abs(factor));
      shares[k] /= shares[k] + outside[0];
    }
    Recursion recursion =
        Recursion.of(
            task,
            ownDynamics,
            ownRows,
            picked(curvatures.weights(), signals),
            picked(curvatures.finalWeights(), signals),
            longestView);
    District bare =
        new District(
            states,
            inputs,
            ownDynamics,
            signals,
            ownRows,
            shares,
            recursion.regulators(),
            List.of());
    List<District.Member> controllers = new ArrayList<>();
    int firstState = 0;
    int firstInput = 0;
    for (int i : members) {
      member(bare, recursion.costToGo(), places, i, firstState, firstInput)
          .ifPresent(controllers::add);
      firstState += form.statesOf(i).length;
      firstInput += form.inputsOf(i).length;
    }
    costsToGo.add(
        new PlanningDesign.CostBeyond(
            Arrays.copyOf(states, firstState),
            Matrix.of(firstState, firstState, recursion.costToGo()::get)));
    if (!controllers.isEmpty()) {
      all.add(
          new District(
              states,
              inputs,
              ownDynamics,
              signals,
              ownRows,
              shares,
              recursion.regulators(),
              List.copyOf(controllers)));
    }
  }

  /** Empty for a subsystem whose inputs reach no weight: it has nothing to choose. */
  private Optional<District.Member> member(
      District district,
      Matrix costToGo,
      Map<Integer, Integer> places,
      int subsystem,
      int firstState,
      int firstInput) {
    int n = district.states().length;
    int[] ownStates = form.statesOf(subsystem);
    int[] ownInputs = form.inputsOf(subsystem);
    double[][][] impulses = impulses(district, firstInput, ownInputs.length, 0, n);
    int moves = window * ownInputs.length;
    double[][] ends = new double[moves][];
    Arrays.setAll(
        ends,
        move ->
            Arrays.copyOf(impulses[window - move / ownInputs.length][move % ownInputs.length], n));
    double[][] priced = Arrays.stream(ends).map(costToGo::times).toArray(double[][]::new);
    Matrix hessian =
        squares(
                responses(district.rows(), impulses),
                picked(curvatures.weights(), district.signals()))
            .plus(Matrix.of(moves, moves, (a, b) -> Vectors.dot(ends[a], priced[b])));
    if (!(hessian.maxAbs() > 0 && Double.isFinite(hessian.maxAbs()))) {
      return Optional.empty();
    }
    int[] signals = objective.signalsOf(subsystem, 0);
    SparseMatrix ownRows = restricted(rows, signals, places, district.dynamics().columns());
    double[][][] alone =
        impulses(district, firstInput, ownInputs.length, firstState, firstState + ownStates.length);
    Matrix others =
        hessian.minus(squares(responses(ownRows, alone), picked(curvatures.weights(), signals)));
    // A linear problem needs a row for each of the root's, and can only approach it anyway.
    double negligible = (curvatures.isQuadratic() ? Recursion.TIE_BREAK : FAINT) * hessian.maxAbs();
    Matrix own = form.a().pick(ownStates, ownStates).beside(form.b().pick(ownStates, ownInputs));
    return Optional.of(
        new District.Member(
            subsystem,
            firstState,
            firstInput,
            SparseMatrix.of(own, 0),
            hessian.plus(Matrix.identity(moves).times(Recursion.TIE_BREAK * hessian.maxAbs())),
            signals,
            ownRows,
            Cholesky.truncatedRoot(others, negligible)));
  }

  /** Per lag and input, the district's vector after a unit of it, with a range of states moving. */
  private double[][][] impulses(District district, int firstInput, int inputs, int from, int to) {
    int size = district.dynamics().columns();
    double[][][] impulses = new double[window + 1][inputs][size];
    for (int i = 0; i < inputs; i++) {
      impulses[0][i][district.states().length + firstInput + i] = 1;
      for (int lag = 1; lag <= window; lag++) {
        for (int s = from; s < to; s++) {
          impulses[lag][i][s] = district.dynamics().dot(s, impulses[lag - 1][i]);
        }
      }
    }
    return impulses;
  }

  private List<Matrix> responses(SparseMatrix some, double[][][] impulses) {
    return IntStream.range(0, window)
        .mapToObj(
            lag ->
                Matrix.ofColumns(
                    some.rows(), Arrays.stream(impulses[lag]).map(some::times).toList()))
        .toList();
  }

  /** Σ over the window of weight × response², as a form in the moves. */
  private Matrix squares(List<Matrix> responses, double[] weights) {
    int inputs = responses.get(0).columns();
    int moves = window * inputs;
    double[][] last = new double[moves][];
    Arrays.setAll(last, move -> responses.get(window - 1 - move / inputs).column(move % inputs));
    double[][] sum = new double[moves + inputs][moves + inputs];
    for (int a = moves - 1; a >= 0; a--) {
      double[] weighed = last[a].clone();
      Arrays.setAll(weighed, k -> weights[k] * weighed[k]);
      for (int b = 0; b < moves; b++) {
        sum[a][b] = sum[a + inputs][b + inputs] + Vectors.dot(weighed, last[b]);
      }
    }
    return Matrix.of(moves, moves, (a, b) -> sum[a][b]);
  }

  private static SparseMatrix restricted(
      SparseMatrix matrix, int[] kept, Map<Integer, Integer> places, int size) {
    return new SparseMatrix(
        kept.length,
        size,
        0,
        (k, terms) ->
            matrix.forEachInRow(
                kept[k],
                (signal, factor) -> {
                  if (places.containsKey(signal)) {
                    terms.accept(places.get(signal), factor);
                  }
                }));
  }

  private static double[] picked(double[] all, int[] places) {
    return Arrays.stream(places).mapToDouble(k -> all[k]).toArray();
  }
}
