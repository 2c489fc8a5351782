package org.tubeworks.ui.editor.internal.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.model.Input;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.State;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;

/** States, inputs or loads. */
public enum SignalKind {
  STATE("State", "x", Literals.SUBSYSTEM__STATES, Literals.SUBSYSTEM__A),
  INPUT("Input", "u", Literals.SUBSYSTEM__INPUTS, Literals.SUBSYSTEM__B),
  LOAD("Load", "d", Literals.SUBSYSTEM__LOADS, Literals.SUBSYSTEM__E);

  private final String title;
  private final String letter;
  private final EReference list;
  private final EAttribute matrix;

  SignalKind(String title, String letter, EReference list, EAttribute matrix) {
    this.title = title;
    this.letter = letter;
    this.list = list;
    this.matrix = matrix;
  }

  /** The kind of the columns of a subsystem's a, b or e. */
  public static Optional<SignalKind> entering(EAttribute matrix) {
    return Arrays.stream(values()).filter(kind -> kind.matrix == matrix).findAny();
  }

  public String title() {
    return title;
  }

  public EReference list() {
    return list;
  }

  /** A snapshot of the signals; none for a null subsystem. */
  public List<Signal> in(Subsystem subsystem) {
    return subsystem == null ? List.of() : List.copyOf(live(subsystem));
  }

  EList<? extends Signal> live(Subsystem subsystem) {
    return switch (this) {
      case STATE -> subsystem.getStates();
      case INPUT -> subsystem.getInputs();
      case LOAD -> subsystem.getLoads();
    };
  }

  /** Appends a signal with an unused name, and leaves the matrices alone. */
  Signal append(Subsystem subsystem) {
    Signal signal = (Signal) EcoreUtil.create(list.getEReferenceType());
    signal.setName(
        Names.unused(
            letter, Arrays.stream(values()).flatMap(kind -> kind.in(subsystem).stream()).toList()));
    if (signal instanceof State state) {
      subsystem.getStates().add(state);
    } else if (signal instanceof Input input) {
      subsystem.getInputs().add(input);
    } else if (signal instanceof Load load) {
      load.setProfile("0");
      subsystem.getLoads().add(load);
    }
    return signal;
  }
}
