package org.tubeworks.fmu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.Partition;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.fmu.archive.FmuVariable;
import org.tubeworks.fmu.archive.ModelDescription;
import org.tubeworks.fmu.fmi.Fmu;
import org.tubeworks.fmu.fmi.StartValues;
import org.tubeworks.fmu.linear.LinearStudy;
import org.tubeworks.fmu.linear.Linearization;
import org.tubeworks.fmu.linear.Linearizer;
import org.tubeworks.fmu.linear.Roles;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.Words;

/**
 * A study made by linearizing an FMU.
 *
 * @param facts what went into it, a line each
 * @param notes what it lacks or assumes, a sentence or two each
 */
public record FmuImport(Study study, List<String> facts, List<String> notes) {
  /**
   * What the user asks for. Times are in the study's unit.
   *
   * @param values the operating point and parameters, as the setting fmu.values takes them
   * @param loads the inputs that the controller cannot set
   * @param settle how long the FMU first runs
   * @param steady whether its states are then moved to where it rests
   * @param timeUnit empty for the FMU's own
   * @param partition blank for a proposal
   */
  public record Request(
      String values,
      List<String> loads,
      double settle,
      boolean steady,
      ImportTiming timing,
      String timeUnit,
      String partition) {}

  /** Runs the FMU's code. */
  public static FmuImport of(Path file, String name, Request request, BooleanSupplier cancelled)
      throws ExchangeException {
    if (!(request.settle() >= 0 && Double.isFinite(request.settle()))) {
      throw new ExchangeException("Settling time", "Give a finite number, 0 or more.");
    }
    double timeout = Double.parseDouble(FmuSettings.TIMEOUT.defaultValue());
    try (Fmu fmu = Fmu.open(file, timeout, cancelled)) {
      ModelDescription description = fmu.description();
      double factor = description.timeFactor(request.timeUnit());
      Roles roles = Roles.of(description, request.loads());
      StartValues given = new StartValues(request.values(), description);
      Linearization linear =
          new Linearizer(fmu, roles, given)
              .at(
                  request.timing().sampleTime() * factor,
                  request.settle() * factor,
                  request.steady());
      LinearStudy written =
          new LinearStudy(
              linear,
              request.timing(),
              factor,
              request.partition(),
              description.variables().keySet());
      Study study = written.study();
      study.setName(name);
      study.setDescription("Linearized from " + file.getFileName() + ".");
      String unit = request.timeUnit().isEmpty() ? description.timeUnit() : request.timeUnit();
      study.setTimeUnit(ModelDescription.isTimeUnit(unit) ? unit : null);
      List<FmuVariable> inStudy = linear.startsAnywhere() ? roles.knowns() : roles.drivers();
      set(study, FmuSettings.VALUES.name(), given.without(inStudy));
      set(study, FmuSettings.START.name(), linear.startsAnywhere() ? "study" : "");
      set(
          study,
          FmuSettings.SETTLE.name(),
          request.settle() > 0 ? NumberText.print(request.settle()) : "");
      return new FmuImport(
          study, facts(description, linear, written), notes(description, linear, written));
    } catch (ExchangeException located) {
      throw located;
    } catch (IOException failure) {
      throw new ExchangeException(file, failure.getMessage());
    }
  }

  private static void set(Study study, String name, String value) {
    if (!value.isEmpty()) {
      Parameter parameter = StudyFactory.eINSTANCE.createParameter();
      parameter.setPlugin(FmuDriver.ID);
      parameter.setName(name);
      parameter.setValue(value);
      study.getController().getParameters().add(parameter);
    }
  }

  private static List<String> facts(
      ModelDescription description, Linearization linear, LinearStudy written) {
    Roles roles = linear.roles();
    List<String> facts = new ArrayList<>();
    facts.add("FMI " + description.version() + ", linearized by " + linear.method());
    int first = 0;
    for (List<FmuVariable> group : List.of(roles.states(), roles.inputs(), roles.loads())) {
      String kind = first == 0 ? "States" : group == roles.inputs() ? "Inputs" : "Loads";
      addValues(facts, kind, group, linear.point(), first);
      first += group.size();
    }
    addValues(facts, "Outputs", roles.outputs(), linear.values(), roles.states().size());
    for (int g = 0; g < written.partition().groups().size(); g++) {
      Partition.Group group = written.partition().groups().get(g);
      var part = written.study().getSubsystems().get(g);
      List<Signal> members = new ArrayList<>(part.getStates());
      members.addAll(part.getInputs());
      members.addAll(part.getOutputs());
      facts.add(
          "Subsystem "
              + group.name()
              + ": "
              + group.members()
              + " ("
              + Words.list(members.stream().map(Signal::getName).toList())
              + ")");
    }
    return facts;
  }

  private static void addValues(
      List<String> facts, String kind, List<FmuVariable> group, double[] values, int first) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      items.add(group.get(i).name() + " = " + NumberText.brief(values[first + i]));
    }
    if (!items.isEmpty()) {
      facts.add(kind + ": " + Words.list(items));
    }
  }

  private static List<String> notes(
      ModelDescription description, Linearization linear, LinearStudy written) {
    Roles roles = linear.roles();
    List<String> notes = new ArrayList<>();
    List<String> drifting =
        written.drifting().stream()
            .map(
                i ->
                    roles.derivatives().get(i).name()
                        + " = "
                        + NumberText.brief(linear.values()[i]))
            .toList();
    if (!drifting.isEmpty()) {
      notes.add(
          "The point is not steady: "
              + Words.list(drifting)
              + ". The load "
              + written.constantName()
              + " carries that. For a point of rest, ask for the steady state (--steady).");
    }
    List<FmuVariable> whole =
        description.where(
            v -> List.of("input", "output").contains(v.causality()) && !v.type().isFloating());
    if (!whole.isEmpty()) {
      notes.add(
          "These inputs and outputs are not real numbers, and were left out: "
              + Words.list(whole.stream().map(FmuVariable::name).toList())
              + ".");
    }
    if (roles.inputs().isEmpty()) {
      notes.add("The plant has no inputs. Export the FMU with the inputs to control.");
    }
    if (!description.offers().containsKey(ModelDescription.Kind.CO_SIMULATION)) {
      notes.add("To be this study's plant, the FMU must be exported for co-simulation.");
    }
    if (!written.study().getTotals().isEmpty()) {
      notes.add(
          "Outputs that span subsystems became totals, which the controller cannot read. If it"
              + " must, put their states in one subsystem (--partition).");
    }
    notes.add(
        "Every state counts as measured, and none has a weight, a reference or a disturbance yet.");
    return notes;
  }
}
