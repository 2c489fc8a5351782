package org.tubeworks.exchange;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.exchange.Partition.Group;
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
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.Studies;
import org.tubeworks.study.StudyLimits;

/** Cuts a whole system into the subsystems and couplings of a study. No entry is dropped. */
public final class PlantImport {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private final WholeSystem system;

  private PlantImport(WholeSystem system) {
    this.system = system;
  }

  /** A study that has passed validation. */
  public static Study study(String name, WholeSystem system, Timing timing, Partition partition)
      throws ExchangeException {
    Study study = FACTORY.createStudy();
    study.setName(name);
    study.setTime(timing.continuous() ? "continuous" : "discrete");
    study.setSampleTime(NumberText.print(timing.sampleTime()));
    study.setSteps(Integer.toString(timing.steps()));
    study.setController(FACTORY.createControllerSetup());
    PlantImport cutter = new PlantImport(system);
    partition.groups().forEach(group -> study.getSubsystems().add(cutter.subsystem(group)));
    cutter.addCouplings(study, partition.groups());
    try {
      Studies.plant(study);
    } catch (InvalidStudyException e) {
      throw new ExchangeException(e.getMessage());
    }
    if (StudyFiles.print(study).length() > StudyFiles.MAX_BYTES
        || study.getCouplings().size()
            > StudyFiles.MAX_ELEMENTS - 4 * StudyLimits.MAX_SIGNALS - 2) {
      throw new ExchangeException(
          "The study would pass the limits on a file's size. Import the continuous-time plant,"
              + " which is sparser, or use fewer subsystems.");
    }
    return study;
  }

  private Subsystem subsystem(Group group) {
    Subsystem part = FACTORY.createSubsystem();
    part.setName(group.name());
    for (int i : group.states()) {
      State state = FACTORY.createState();
      state.setName(system.names(Role.STATE_NAMES).get(i));
      state.setMin(text(Role.STATE_MIN, i, Double.NEGATIVE_INFINITY));
      state.setMax(text(Role.STATE_MAX, i, Double.POSITIVE_INFINITY));
      state.setWeight(text(Role.STATE_WEIGHTS, i, 0));
      state.setInitial(text(Role.INITIAL, i, 0));
      part.getStates().add(state);
    }
    for (int k : group.inputs()) {
      Input input = FACTORY.createInput();
      input.setName(system.names(Role.INPUT_NAMES).get(k));
      input.setMin(text(Role.INPUT_MIN, k, Double.NEGATIVE_INFINITY));
      input.setMax(text(Role.INPUT_MAX, k, Double.POSITIVE_INFINITY));
      input.setWeight(text(Role.INPUT_WEIGHTS, k, 0));
      part.getInputs().add(input);
    }
    // Couplings carry no loads, so a load is repeated in each subsystem that it acts on.
    List<Integer> loads = new ArrayList<>();
    for (int d = 0; d < system.names(Role.LOAD_NAMES).size(); d++) {
      if (!isZero(Role.E, group.states(), List.of(d))) {
        Load load = FACTORY.createLoad();
        load.setName(system.names(Role.LOAD_NAMES).get(d));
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

  private String text(Role role, int index, double byDefault) {
    double value = system.value(role, index).orElse(byDefault);
    return value == byDefault ? null : NumberText.print(value);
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
