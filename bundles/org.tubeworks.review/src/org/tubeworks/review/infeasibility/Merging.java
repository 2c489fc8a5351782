package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Capability;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.control.support.Scaling;

/** Finds subsystems that, stated as one, let the controller start. Strong couplings merge first. */
final class Merging {
  /** A larger subsystem would defeat the purpose of a hierarchy. */
  private static final int MOST_STATES = 24;

  private Merging() {}

  static Optional<Remedy> remedy(Trials trials, ControlTask task) {
    Plant plant = task.plant();
    if (!Capability.askedBy(plant, task.settings()).isEmpty()) {
      // A merged plant has only the states, the inputs and the true loads.
      return Optional.empty();
    }
    List<List<List<Integer>>> partitions = coarsenings(plant);
    int last = partitions.size() - 1;
    return IntStream.rangeClosed(0, last)
        .filter(merges -> merges < 4 || Integer.bitCount(merges) == 1 || merges == last)
        .mapToObj(partitions::get)
        .map(
            groups ->
                trials.verified(
                    instruction(plant, groups), edited -> MergedPlant.of(edited, groups)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Ever coarser partitions, each one merge on from the one before. */
  private static List<List<List<Integer>>> coarsenings(Plant plant) {
    List<List<Integer>> groups = new ArrayList<>();
    IntStream.range(0, plant.subsystems().size()).forEach(i -> groups.add(List.of(i)));
    List<Coupling> strongestFirst = new ArrayList<>(Scaling.of(plant).couplings());
    strongestFirst.sort(
        Comparator.comparingDouble(coupling -> -coupling.a().beside(coupling.b()).maxAbs()));
    List<List<List<Integer>>> partitions = new ArrayList<>();
    for (Coupling coupling : strongestFirst) {
      List<List<Integer>> ends =
          groups.stream()
              .filter(group -> group.contains(coupling.from()) || group.contains(coupling.to()))
              .toList();
      List<Integer> joined = ends.stream().flatMap(List::stream).sorted().toList();
      if (ends.size() == 2 && canBeOne(joined.stream().map(plant.subsystems()::get).toList())) {
        groups.set(groups.indexOf(ends.get(0)), joined);
        groups.remove(ends.get(1));
        partitions.add(List.copyOf(groups));
      }
    }
    return partitions;
  }

  private static boolean canBeOne(List<Subsystem> parts) {
    return parts.stream().mapToInt(part -> part.states().size()).sum() <= MOST_STATES
        && parts.stream()
            .flatMap(part -> Stream.of(part.stateSet(), part.inputSet(), part.terminalSet()))
            .allMatch(Optional::isEmpty);
  }

  private static String instruction(Plant plant, List<List<Integer>> groups) {
    return groups.stream()
        .filter(group -> group.size() > 1)
        .map(
            group ->
                Phrases.all(group.stream().map(i -> plant.subsystems().get(i).name()).toList())
                    + " into one subsystem")
        .collect(Collectors.joining("; ", "Merge ", "."));
  }
}
