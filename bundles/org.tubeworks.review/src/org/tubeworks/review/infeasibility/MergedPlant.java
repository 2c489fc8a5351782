package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Load;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Matrix;

/** A plant with coarser subsystems. */
final class MergedPlant {
  private MergedPlant() {}

  /** The same system with each group of subsystems, none of which has a zonotope limit, as one. */
  static Plant of(Plant plant, List<List<Integer>> groups) {
    List<Subsystem> parts = groups.stream().map(group -> joined(plant, group)).toList();
    int[] groupOf = new int[plant.subsystems().size()];
    for (int g = 0; g < groups.size(); g++) {
      for (int member : groups.get(g)) {
        groupOf[member] = g;
      }
    }
    List<Coupling> couplings =
        plant.couplings().stream()
            .map(coupling -> List.of(groupOf[coupling.from()], groupOf[coupling.to()]))
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .distinct()
            .map(
                pair -> {
                  List<Integer> from = groups.get(pair.get(0));
                  List<Integer> to = groups.get(pair.get(1));
                  return new Coupling(
                      pair.get(0),
                      pair.get(1),
                      blocks(plant, from, to, Coupling::a),
                      blocks(plant, from, to, Coupling::b));
                })
            .toList();
    return new Plant(plant.name(), plant.sampleTime(), plant.steps(), parts, couplings);
  }

  private static Subsystem joined(Plant plant, List<Integer> group) {
    List<Subsystem> members = group.stream().map(plant.subsystems()::get).toList();
    if (members.size() == 1) {
      return members.get(0);
    }
    List<Signal> states = members.stream().flatMap(part -> part.states().stream()).toList();
    List<Load> loads = new ArrayList<>();
    int offset = 0;
    for (Subsystem part : members) {
      for (Load load : part.loads()) {
        double[] effect = new double[states.size()];
        System.arraycopy(load.effect(), 0, effect, offset, load.effect().length);
        loads.add(new Load(load.name(), load.profile(), effect));
      }
      offset += part.states().size();
    }
    return Subsystem.named(members.stream().map(Subsystem::name).collect(Collectors.joining("+")))
        .states(states)
        .inputs(members.stream().flatMap(part -> part.inputs().stream()).toList())
        .loads(loads)
        .dynamics(
            blocks(plant, group, group, Coupling::a), blocks(plant, group, group, Coupling::b))
        .build();
  }

  private static Matrix blocks(
      Plant plant, List<Integer> sources, List<Integer> targets, Function<Coupling, Matrix> block) {
    return targets.stream()
        .map(
            to ->
                sources.stream()
                    .map(from -> block.apply(link(plant, from, to)))
                    .reduce(Matrix::beside)
                    .orElseThrow())
        .reduce(Matrix::above)
        .orElseThrow();
  }

  private static Coupling link(Plant plant, int from, int to) {
    Subsystem source = plant.subsystems().get(from);
    if (from == to) {
      return new Coupling(from, to, source.a(), source.b());
    }
    int rows = plant.subsystems().get(to).states().size();
    return plant.couplingsInto(to).stream()
        .filter(coupling -> coupling.from() == from)
        .findFirst()
        .orElseGet(
            () ->
                new Coupling(
                    from,
                    to,
                    Matrix.zeros(rows, source.states().size()),
                    Matrix.zeros(rows, source.inputs().size())));
  }
}
