package org.tubeworks.control.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * A part of the plant around one subsystem, whose own states and inputs come first.
 *
 * @param states indices into the plant's states
 * @param inputs indices into the plant's inputs
 * @param rows the rows of the form that depend on any of them
 * @param charges the subsystems whose errors this one answers for: itself, and those without inputs
 *     that it drives most
 */
public record Neighbourhood(int[] states, int[] inputs, int[] rows, Set<Integer> charges) {
  /** A coupling this weak, against the subsystem's strongest, makes no neighbour. */
  private static final double FAINT = 0.02;

  /** The most states of other subsystems that it holds. */
  public static final int NEIGHBOUR_STATES = 32;

  /** The whole plant. */
  public static Neighbourhood whole(Form form) {
    return new Neighbourhood(
        IntStream.range(0, form.states()).toArray(),
        IntStream.range(0, form.inputs()).toArray(),
        IntStream.range(0, form.rows()).toArray(),
        Set.of());
  }

  public static List<Neighbourhood> all(Form form) {
    Plant plant = form.plant();
    int count = plant.subsystems().size();
    List<Map<Integer, Double>> ties = new ArrayList<>();
    IntStream.range(0, count).forEach(i -> ties.add(new TreeMap<>()));
    int[] driver = IntStream.range(0, count).toArray();
    double[] drive = new double[count];
    for (Coupling coupling : plant.couplings()) {
      int to = coupling.to();
      int from = coupling.from();
      double strength =
          form.a().pick(form.statesOf(to), form.statesOf(from)).maxAbs()
              + form.b().pick(form.statesOf(to), form.inputsOf(from)).maxAbs();
      ties.get(from).merge(to, strength, Math::max);
      ties.get(to).merge(from, strength, Math::max);
      if (form.inputsOf(to).length == 0 && form.inputsOf(from).length > 0 && strength > drive[to]) {
        drive[to] = strength;
        driver[to] = from;
      }
    }
    SparseMatrix readers = form.c().beside(form.d()).transpose();
    List<Neighbourhood> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int own = i;
      List<Integer> members = members(form, i, ties.get(i));
      int[] states = members.stream().flatMapToInt(j -> Arrays.stream(form.statesOf(j))).toArray();
      int[] inputs = members.stream().flatMapToInt(j -> Arrays.stream(form.inputsOf(j))).toArray();
      BitSet rows = new BitSet();
      IntStream.concat(Arrays.stream(states), Arrays.stream(inputs).map(j -> j + form.states()))
          .forEach(signal -> readers.forEachInRow(signal, (row, entry) -> rows.set(row)));
      Set<Integer> charges =
          members.stream().filter(j -> driver[j] == own).collect(Collectors.toSet());
      all.add(new Neighbourhood(states, inputs, rows.stream().toArray(), charges));
    }
    return all;
  }

  private static List<Integer> members(Form form, int own, Map<Integer, Double> ties) {
    List<Integer> members = new ArrayList<>(List.of(own));
    List<Integer> ranked = new ArrayList<>(ties.keySet());
    ranked.sort(Comparator.comparingDouble(j -> -ties.get(j)));
    int states = 0;
    for (int other : ranked) {
      int size = form.statesOf(other).length;
      if (ties.get(other) > FAINT * ties.get(ranked.get(0)) && states + size <= NEIGHBOUR_STATES) {
        members.add(other);
        states += size;
      }
    }
    return members;
  }
}
