package org.tubeworks.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tubeworks.exchange.Partition.Group;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Input;
import org.tubeworks.model.Load;
import org.tubeworks.model.State;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Cuts a whole system into the subsystems and couplings of a study. No entry is dropped. */
public final class PlantImport {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private final WholeSystem system;
  private final ImportTiming timing;

  private PlantImport(WholeSystem system, ImportTiming timing) {
    this.system = system;
    this.timing = timing;
  }

  /** A study that has passed validation. */
  public static Study study(
      String name, WholeSystem system, ImportTiming timing, Partition partition)
      throws ExchangeException {
    Study study = FACTORY.createStudy();
    study.setName(name);
    study.setTime(timing.continuous() ? "continuous" : "discrete");
    study.setSampleTime(NumberText.print(timing.sampleTime()));
    study.setSteps(Integer.toString(timing.steps()));
    study.setController(FACTORY.createControllerSetup());
    PlantImport cutter = new PlantImport(system, timing);
    partition.groups().forEach(group -> study.getSubsystems().add(cutter.subsystem(group)));
    cutter.addCouplings(study, partition.groups());
    if (new HashSet<>(system.names(Role.LOAD_NAMES)).size()
        < system.names(Role.LOAD_NAMES).size()) {
      throw new ExchangeException("Two loads have the same name. Rename one.");
    }
    shareLoads(study);
    new OutputImport(study, system, partition.groups()).add();
    try {
      Studies.plant(study);
    } catch (InvalidStudyException e) {
      throw new ExchangeException(e.getMessage());
    }
    if (StudyFiles.print(study).length() > StudyFiles.MAX_BYTES
        || elements(study) > StudyFiles.MAX_ELEMENTS) {
      throw new ExchangeException(
          "The study would pass the limits on a file's size. Import the continuous-time plant,"
              + " which is sparser, or use fewer subsystems.");
    }
    return study;
  }

  private static int elements(Study study) {
    int count = 1;
    for (var contents = study.eAllContents(); contents.hasNext(); contents.next()) {
      count++;
    }
    return count;
  }

  private Subsystem subsystem(Group group) {
    Subsystem part = FACTORY.createSubsystem();
    part.setName(group.name());
    for (int i : group.states()) {
      State state = FACTORY.createState();
      state.setName(system.names(Role.STATE_NAMES).get(i));
      state.setMin(system.text(Role.STATE_MIN, i, Double.NEGATIVE_INFINITY));
      state.setMax(system.text(Role.STATE_MAX, i, Double.POSITIVE_INFINITY));
      state.setWeight(system.text(Role.STATE_WEIGHTS, i, 0));
      state.setInitial(system.text(Role.INITIAL, i, 0));
      part.getStates().add(state);
    }
    for (int k : group.inputs()) {
      Input input = FACTORY.createInput();
      input.setName(system.names(Role.INPUT_NAMES).get(k));
      input.setMin(system.text(Role.INPUT_MIN, k, Double.NEGATIVE_INFINITY));
      input.setMax(system.text(Role.INPUT_MAX, k, Double.POSITIVE_INFINITY));
      input.setWeight(system.text(Role.INPUT_WEIGHTS, k, 0));
      input.setMoveMin(system.text(Role.MOVE_MIN, k, Double.NEGATIVE_INFINITY));
      input.setMoveMax(system.text(Role.MOVE_MAX, k, Double.POSITIVE_INFINITY));
      input.setMoveWeight(system.text(Role.MOVE_WEIGHTS, k, 0));
      input.setDelay(delay(Role.INPUT_DELAY, k));
      part.getInputs().add(input);
    }
    // Couplings carry no loads, so a load stands in each subsystem that it acts on.
    List<Integer> loads = new ArrayList<>();
    for (int d = 0; d < system.names(Role.LOAD_NAMES).size(); d++) {
      if (!isZero(Role.E, group.states(), List.of(d))) {
        Load load = FACTORY.createLoad();
        load.setName(system.names(Role.LOAD_NAMES).get(d));
        load.setDelay(delay(Role.LOAD_DELAY, d));
        part.getLoads().add(load);
        loads.add(d);
      }
    }
    part.setA(block(Role.A, group.states(), group.states()));
    part.setB(block(Role.B, group.states(), group.inputs()));
    part.setE(block(Role.E, group.states(), loads));
    return part;
  }

  private void addCouplings(Study study, List<Group> groups) {
    for (int from = 0; from < groups.size(); from++) {
      for (int to = 0; to < groups.size(); to++) {
        List<Integer> rows = groups.get(to).states();
        Group driver = groups.get(from);
        boolean byStates = !isZero(Role.A, rows, driver.states());
        boolean byInputs = !isZero(Role.B, rows, driver.inputs());
        if (from != to && (byStates || byInputs)) {
          Coupling coupling = FACTORY.createCoupling();
          coupling.setFrom(study.getSubsystems().get(from));
          coupling.setTo(study.getSubsystems().get(to));
          coupling.setA(byStates ? block(Role.A, rows, driver.states()) : null);
          coupling.setB(byInputs ? block(Role.B, rows, driver.inputs()) : null);
          study.getCouplings().add(coupling);
        }
      }
    }
  }

  /** As in MATLAB, the delays of a discrete plant count steps. */
  private String delay(Role role, int index) {
    double delay = system.value(role, index).orElse(0);
    if (timing.continuous() || !Double.isFinite(delay) || delay == 0) {
      return system.text(role, index, 0);
    }
    return NumberText.print(
        BigDecimal.valueOf(delay).multiply(BigDecimal.valueOf(timing.sampleTime())).doubleValue());
  }

  /** A load that acts on several subsystems is one signal, which the study holds for them. */
  private static void shareLoads(Study study) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    study
        .getSubsystems()
        .forEach(
            part -> part.getLoads().forEach(load -> uses.merge(load.getName(), 1, Integer::sum)));
    uses.values().removeIf(count -> count < 2);
    for (String name : uses.keySet()) {
      Load shared = FACTORY.createLoad();
      shared.setName(name);
      study.getLoads().add(shared);
    }
  }

  private boolean isZero(Role role, List<Integer> rows, List<Integer> columns) {
    double[][] whole = system.matrix(role);
    for (int i : rows) {
      for (int j : columns) {
        if (whole[i][j] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private String block(Role role, List<Integer> rows, List<Integer> columns) {
    double[][] whole = system.matrix(role);
    return columns.isEmpty()
        ? null
        : MatrixText.print(
            rows.stream()
                .map(i -> columns.stream().mapToDouble(j -> whole[i][j]).toArray())
                .toArray(double[][]::new));
  }
}
